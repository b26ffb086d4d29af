import { BrokenFile, type DataFile } from "@/lib/formats/batch";
import type { Notes } from "@/lib/formats/notes";
import { entriesOf, type Unpacking } from "./containers";
import type { Input, Piped } from "./inputs";
import { recognise, type Recognising } from "./recognise";

/** Every file of records in an input. Each must be read before the next is asked for. */
export async function* dataFiles(
  input: Input | Piped,
  unpacking: Unpacking,
  options: Recognising,
  notes: Notes,
): AsyncIterable<DataFile> {
  for await (const entry of entriesOf(input, unpacking)) {
    try {
      const file = await recognise(entry, unpacking, options, notes);
      if (file) yield file;
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      unpacking.onBroken(entry.name, error);
    }
  }
}
