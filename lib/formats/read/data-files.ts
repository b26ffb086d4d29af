import { BrokenFile, type DataFile } from "@/lib/formats/batch";
import type { Notes } from "@/lib/formats/notes";
import { entriesOf, type Unpacking } from "./containers";
import type { Input, Piped } from "./inputs";
import { noteSpreadsheet, partitionOf, recognise, type Recognising } from "./recognise";
import { sheetFiles } from "./workbook/workbook";

/** Every file of records in an input. Each must be read before the next is asked for. */
export async function* dataFiles(
  input: Input | Piped,
  unpacking: Unpacking,
  options: Recognising,
  notes: Notes,
): AsyncIterable<DataFile> {
  for await (const entry of entriesOf(input, unpacking)) {
    try {
      const { name, named } = entry;
      if ("unread" in entry) {
        noteSpreadsheet(notes, name, entry.unread);
      } else if ("workbook" in entry) {
        const book = { name, named, partition: partitionOf(name) };
        yield* sheetFiles(book, entry.workbook, unpacking, options, notes);
      } else {
        const file = await recognise(entry, unpacking, options, notes);
        if (file) yield file;
      }
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      unpacking.onBroken(entry.name, error);
    }
  }
}
