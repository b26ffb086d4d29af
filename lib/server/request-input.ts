import type { IncomingMessage } from "node:http";
import type { Input } from "@/lib/questions/ask";
import { UserError } from "@/lib/runtime/errors";

const MAX_BODY_BYTES = 8 * 2 ** 20;

/** Far deeper than any parameter, and shallow enough to copy to a worker thread. */
const MAX_DEPTH = 8;

/** A repeated name becomes a list. */
export function gather(pairs: Iterable<[string, string]>): Input {
  const values = new Map<string, string[]>();
  for (const [name, value] of pairs) values.set(name, [...(values.get(name) ?? []), value]);
  return Object.fromEntries([...values].map(([name, all]) => [name, all.length === 1 ? all[0] : all]));
}

const nestsBeyond = (value: unknown, depth: number): boolean =>
  typeof value === "object" &&
  value !== null &&
  (depth === 0 || Object.values(value).some((inner) => nestsBeyond(inner, depth - 1)));

async function bodyText(request: IncomingMessage): Promise<string> {
  const tooLarge = new UserError(
    `The request is over the limit of ${MAX_BODY_BYTES / 2 ** 20} MB. Send it in parts.`,
  );
  if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  // A refusal halfway still needs the connection for its answer.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_BODY_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

async function bodyInput(request: IncomingMessage): Promise<Input> {
  let body: unknown;
  try {
    body = JSON.parse(await bodyText(request));
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The body is not JSON: ${(error as Error).message}.`);
  }
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw new UserError('The body must be a JSON object, such as {"text": "Lovely soup."}.');
  }
  if (nestsBeyond(body, MAX_DEPTH))
    throw new UserError(`The body nests deeper than the limit of ${MAX_DEPTH} levels.`);
  return body as Input;
}

export const requestPath = ({ url = "" }: IncomingMessage) => url.split("?")[0];

export const queryOf = (request: IncomingMessage) =>
  gather(new URLSearchParams(request.url?.slice(requestPath(request).length)));

export async function inputOf(request: IncomingMessage): Promise<Input> {
  const query = queryOf(request);
  return request.method === "POST" ? { ...query, ...(await bodyInput(request)) } : query;
}
