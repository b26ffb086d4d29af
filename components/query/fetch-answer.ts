export class AnswerError extends Error {
  constructor(
    message: string,
    readonly status: number,
    /** The parameter at fault, so that the message can be shown at its field. */
    readonly parameter?: string,
  ) {
    super(message);
  }
}

/** The error's message, when it is about one of these parameters. */
export const messageAt = (error: AnswerError | null, parameters: readonly string[]) =>
  error?.parameter && parameters.includes(error.parameter)
    ? error.message.replace(`${error.parameter}: `, "")
    : undefined;

/** Fetches an API route, as a POST when there is a body, and throws its error as an AnswerError. */
export async function request(url: string, { body, signal }: { body?: object; signal?: AbortSignal } = {}) {
  const post = body && {
    method: "POST",
    headers: { "content-type": body instanceof Blob ? "application/octet-stream" : "application/json" },
    body: body instanceof Blob ? body : JSON.stringify(body),
  };
  const response = await fetch(url, { signal, ...post }).catch((cause: unknown) => {
    if (signal?.aborted) throw cause;
    throw new AnswerError("Aftertaste is not answering. Check that it is still running.", 0);
  });
  if (response.ok) return response;
  const failure = (await response.json().catch(() => undefined)) as
    { error?: { message: string; parameter?: string } } | undefined;
  const message = failure?.error?.message ?? `The server answered with status ${response.status}.`;
  throw new AnswerError(message, response.status, failure?.error?.parameter);
}

export const fetchAnswer = async <Result>(...asked: Parameters<typeof request>) =>
  (await (await request(...asked)).json()) as Result;
