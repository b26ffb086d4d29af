import type { Input } from "./ask";
import type { Question } from "./define";
import type { Rendered } from "./render";

/** Whatever answers the server's questions. */
export interface Backend {
  answer(question: Question, input: Input, signal: AbortSignal): Promise<Rendered>;
  close(): Promise<void>;
}
