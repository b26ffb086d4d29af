import type { ServiceError } from "@grpc/grpc-js";
import { UserError } from "@/lib/runtime/errors";
import { TOKEN_VARIABLE, type Endpoint } from "./endpoint";

const [PERMISSION_DENIED, UNIMPLEMENTED, UNAVAILABLE, UNAUTHENTICATED] = [7, 12, 14, 16];

const MAX_CAUSE = 400;

export class SparkError extends UserError {
  constructor(
    message: string,
    /** Spark's own name for the error, such as PATH_NOT_FOUND. */
    readonly condition?: string,
  ) {
    super(message, { status: 502 });
  }
}

export const isServiceError = (error: unknown): error is ServiceError =>
  error instanceof Error && "details" in error;

/** The connection failed, or a later stream took this one's place. Asking again may do. */
export const isPassing = ({ code, details }: ServiceError) =>
  code === UNAVAILABLE || details.includes("INVALID_CURSOR.DISCONNECTED");

export const isUnimplemented = ({ code }: ServiceError) => code === UNIMPLEMENTED;

/** Says what went wrong in one line, without the stack trace and the query plan that Spark adds. */
export function explainFailure({ code, details }: ServiceError, { target, token }: Endpoint): SparkError {
  const [line] = (token ? details.replaceAll(token, "…") : details).split("\n");
  const cause = line
    .replace(/^.*most recent failure: Lost task .*?\): /, "")
    .replace(/\s*(SQLSTATE|Resolution note):.*$/, "")
    .replace(/\.$/, "")
    .slice(0, MAX_CAUSE);
  if (code === UNAVAILABLE) {
    return new SparkError(
      `Cannot reach Spark at ${target} (${cause}). Check that its Connect server is running, and the address in --spark.`,
    );
  }
  if (code === UNAUTHENTICATED || code === PERMISSION_DENIED) {
    return new SparkError(
      `Spark at ${target} refused access (${cause}). ${token ? "Check" : "Put"} the token in ${TOKEN_VARIABLE}.`,
    );
  }
  if (code === UNIMPLEMENTED) return new SparkError(`${target} is not a Spark Connect server (${cause}).`);
  return new SparkError(`The Spark job failed: ${cause}.`, /\[([A-Z_.]+)\]/.exec(cause)?.[1]);
}
