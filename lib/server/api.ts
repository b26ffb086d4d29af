import { catalogue, parse, questionNamed } from "@/lib/questions/ask";
import type { Backend } from "@/lib/questions/backend";
import { toCsv } from "@/lib/questions/csv";
import { describeQuestions } from "@/lib/questions/describe";
import { formatSchema, type Rendered } from "@/lib/questions/render";
import { UserError } from "@/lib/runtime/errors";
import { toFailure } from "./failure";
import type { Gateway } from "./gateway";
import { LOAD_ROUTES, type Loads } from "./load-routes";
import { serverOpenApi } from "./openapi";
import { inputOf } from "./request-input";

function questionAt(path: string) {
  const own = catalogue.find((question) => question.path === path);
  if (own) return own;
  if (path.startsWith("/api/query/")) return questionNamed(path.slice("/api/query/".length));
  throw new UserError(`There is no route ${path}. /api/openapi.json lists them all.`, { status: 404 });
}

function expectMethod(request: Request, method: string) {
  if ((request.method === "HEAD" ? "GET" : request.method) === method) return;
  throw new UserError(`This route takes ${method}, not ${request.method}.`, { status: 405 });
}

function send(name: string, { format, body, ignoredFilters, synthetic }: Rendered) {
  const headers = new Headers({
    "content-type": `${format === "csv" ? "text/csv" : "application/json"}; charset=utf-8`,
  });
  if (format === "csv")
    headers.set("content-disposition", `attachment; filename="${name}${synthetic ? "-synthetic" : ""}.csv"`);
  if (ignoredFilters.length > 0) headers.set("x-ignored-filters", ignoredFilters.join(", "));
  return new Response(body, { headers });
}

async function sendCatalogue(request: Request) {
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

async function route(backend: Backend, loads: Loads, request: Request): Promise<Response> {
  const path = new URL(request.url).pathname;
  if (path === "/api/query") return sendCatalogue(request);
  if (path === "/api/openapi.json") {
    expectMethod(request, "GET");
    return Response.json(serverOpenApi());
  }
  const load = LOAD_ROUTES.find((each) => each.path === path);
  if (load) {
    expectMethod(request, load.method);
    return Response.json(await load.answer(loads, await inputOf(request)));
  }
  const question = questionAt(path);
  expectMethod(request, question.method ?? "GET");
  return send(question.name, await backend.answer(question, await inputOf(request), request.signal));
}

/** Every /api route: parse, ask the backend, respond. */
export function createApi(backend: Backend, loads: Loads): Gateway {
  return async (request) => {
    const response = await route(backend, loads, request).catch((cause: unknown) => {
      const { status, ...error } = toFailure(cause);
      return Response.json({ error }, { status, headers: status === 503 ? { "retry-after": "1" } : {} });
    });
    response.headers.set("cache-control", "no-store");
    return response;
  };
}
