import { DatabaseError } from "@/db/open";
import { UserError } from "@/lib/runtime/errors";

/** An error as plain fields, which can cross threads and be sent as JSON. */
export interface Failure {
  status: number;
  message: string;
  parameter?: string;
}

export function toFailure(error: unknown, task = "answer"): Failure {
  if (error instanceof UserError)
    return { status: error.status, message: error.message, parameter: error.parameter };
  if (error instanceof DatabaseError) return { status: 503, message: error.message };
  console.error(error);
  return { status: 500, message: `Aftertaste failed to ${task}. The terminal that runs it has the details.` };
}
