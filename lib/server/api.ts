import type { IncomingMessage, ServerResponse } from "node:http";
import { catalogue, parse, questionNamed } from "@/lib/questions/ask";
import type { Backend } from "@/lib/questions/backend";
import { toCsv } from "@/lib/questions/csv";
import { describeQuestions } from "@/lib/questions/describe";
import { formatSchema, type Rendered } from "@/lib/questions/render";
import { UserError } from "@/lib/runtime/errors";
import { toFailure } from "./failure";
import { isUpload, LOAD_ROUTES, receiveFile, type Loads } from "./load-routes";
import { openApi } from "./openapi";
import { inputOf, requestPath } from "./request-input";

function questionAt(path: string) {
  const own = catalogue.find((question) => question.path === path);
  if (own) return own;
  if (path.startsWith("/api/query/")) return questionNamed(path.slice("/api/query/".length));
  throw new UserError(`There is no route ${path}. /api/openapi.json lists them all.`, { status: 404 });
}

function expectMethod(request: IncomingMessage, method: string) {
  if ((request.method === "HEAD" ? "GET" : request.method) === method) return;
  throw new UserError(`This route takes ${method}, not ${request.method}.`, { status: 405 });
}

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body: string;
}

const json = (value: unknown): Reply => ({ body: JSON.stringify(value) });

function send(name: string, { format, body, ignoredFilters, synthetic }: Rendered): Reply {
  const headers: Record<string, string> = {};
  if (format === "csv") {
    headers["content-type"] = "text/csv; charset=utf-8";
    headers["content-disposition"] = `attachment; filename="${name}${synthetic ? "-synthetic" : ""}.csv"`;
  }
  if (ignoredFilters.length > 0) headers["x-ignored-filters"] = ignoredFilters.join(", ");
  return { headers, body };
}

async function sendCatalogue(request: IncomingMessage) {
  expectMethod(request, "GET");
  const { format } = parse(formatSchema.strict(), await inputOf(request));
  const described = describeQuestions();
  const flat = described.rows.map((row) => ({
    ...row,
    needs: row.needs.join(" "),
    parameters: row.parameters.map(({ name }) => name).join(" "),
  }));
  const body = format === "csv" ? toCsv(flat) : JSON.stringify(described);
  return send("questions", { format, body, ignoredFilters: [], synthetic: false });
}

async function route(
  backend: Backend,
  loads: Loads,
  request: IncomingMessage,
  signal: AbortSignal,
): Promise<Reply> {
  const path = requestPath(request).replace(/\/$/, "");
  if (isUpload(request)) return json(await receiveFile(loads, request));
  if (path === "/api/query") return sendCatalogue(request);
  if (path === "/api/openapi.json") {
    expectMethod(request, "GET");
    return json(openApi());
  }
  const load = LOAD_ROUTES.find((each) => each.path === path);
  if (load) {
    expectMethod(request, load.method);
    return json(await load.answer(loads, await inputOf(request)));
  }
  const question = questionAt(path);
  expectMethod(request, question.method ?? "GET");
  return send(question.name, await backend.answer(question, await inputOf(request), signal));
}

export const isApi = (request: IncomingMessage) => requestPath(request).startsWith("/api/");

/** Every /api route: parse, ask the backend, respond. Next is left out, since its router costs more than many answers. */
export async function answerApi(
  backend: Backend,
  loads: Loads,
  request: IncomingMessage,
  response: ServerResponse,
) {
  const gone = new AbortController();
  response.once("close", () => response.writableFinished || gone.abort());
  const reply = await route(backend, loads, request, gone.signal).catch((cause: unknown): Reply => {
    const { status, ...error } = toFailure(cause);
    const headers: Record<string, string> = {};
    if (status === 503) headers["retry-after"] = "1";
    // The rest of a refused file is not worth waiting for.
    if (isUpload(request)) headers.connection = "close";
    else request.resume();
    return { status, headers, ...json({ error }) };
  });
  const body = Buffer.from(reply.body);
  const usual = { "content-type": "application/json; charset=utf-8", "cache-control": "no-store" };
  response
    .writeHead(reply.status ?? 200, { ...usual, "content-length": body.length, ...reply.headers })
    .end(body);
}
