import { questionNamed, type Input } from "./ask";
import type { Question } from "./define";
import type { Rendered } from "./render";

/** Whatever answers the server's questions. */
export interface Backend {
  answer(question: Question, input: Input, signal: AbortSignal): Promise<Rendered>;
  close(): Promise<void>;
}

/** Asks on the server's own behalf, with no client that could go away. */
export const askAlone = (backend: Backend, name: string, input: Input = {}) =>
  backend.answer(questionNamed(name), input, new AbortController().signal);
