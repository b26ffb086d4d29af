import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ReadingOptions } from "./batch";
import { fileTexts, type FileText } from "./file-texts";
import type { Notes } from "./notes";
import type { Unpacking } from "./read/containers";
import { dataFiles } from "./read/data-files";
import type { Input, Piped } from "./read/inputs";
import { Refusals } from "./refusals";

export interface TextReading extends ReadingOptions, Pick<Unpacking, "onUnpacked"> {
  notes: Notes;
}

/** The id and text of each review in the inputs. A review without an id takes its number. */
export async function* reviewTexts(
  inputs: (Input | Piped)[],
  { notes, onUnpacked, ...options }: TextReading,
): AsyncIterable<Required<FileText>> {
  const refusals = new Refusals(notes, options);
  const unpacking: Unpacking = {
    scratch: join(tmpdir(), `aftertaste-${crypto.randomUUID()}`),
    onBytes() {},
    onUnpacked,
    onBroken: (name, error) => refusals.rest({ name }, error),
  };
  const clear = () => rmSync(unpacking.scratch, { recursive: true, force: true, maxRetries: 2 });
  let number = 0;
  let found = false;
  process.once("exit", clear);
  try {
    for (const input of inputs) {
      for await (const file of dataFiles(input, unpacking, { ...options, textAlone: true }, notes)) {
        for await (const review of fileTexts(file, options.columns ?? {}, notes, refusals)) {
          number++;
          if (!review) continue;
          found = true;
          yield { id: review.id ?? String(number), text: review.text };
        }
      }
    }
  } finally {
    process.off("exit", clear);
    clear();
  }
  if (found) return;
  throw refusals.nothingFound(`${inputs.length === 1 ? inputs[0].name : "The folder"} holds no reviews.`);
}
