import { UserError } from "./errors";

/** A request that would take more than a few seconds, refused before the work starts. */
export class TooWide extends UserError {}
