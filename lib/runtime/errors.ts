/** A problem the user can fix. The command prints its message, and the API answers with its status. */
export class UserError extends Error {
  readonly status: number;
  /** The parameter at fault, so that a page can show the message at its field. */
  readonly parameter?: string;

  constructor(message: string, { status = 400, parameter }: { status?: number; parameter?: string } = {}) {
    super(message);
    this.status = status;
    this.parameter = parameter;
  }
}
