import { BrokenFile, type DataFile } from "@/lib/formats/batch";
import type { Notes } from "@/lib/formats/notes";
import type { Unpacking } from "@/lib/formats/read/containers";
import type { Zip } from "@/lib/formats/read/packed/zip";
import type { Recognising } from "@/lib/formats/read/recognise";
import { counted, quoted } from "@/lib/runtime/wording";
import { unpackingLimit } from "./limits";
import { readNumberFormats } from "./numbers";
import { readParts } from "./parts";
import { sheetRows } from "./rows";
import { readSharedStrings } from "./shared-strings";
import { tableIn } from "./table";

const NO_TABLE = "Sheets that hold no table were passed over";
const TITLES = "Lines above a table's header were passed over";
const STRAYS = "Cells to the right of a table were not loaded. Give their column a heading, or clear them";
const UNCOMPUTED =
  "Formulas with no saved result were read as text. To compute them, open the workbook and save it again";

/** Each sheet that holds a table. It must be read before the next is asked for. */
export async function* sheetFiles(
  book: Pick<DataFile, "name" | "named" | "partition">,
  zip: Zip,
  { onUnpacked, onBroken }: Unpacking,
  options: Recognising,
  notes: Notes,
): AsyncIterable<DataFile> {
  const count = unpackingLimit(zip.size);
  const parts = await readParts(zip, count);
  const strings = await readSharedStrings(parts.sharedStrings);
  const writeNumber = await readNumberFormats(parts.styles, parts.from1904);
  const alone = parts.sheets.length === 1;

  // Shared text has been counted once, so only what cells repeat of it is new.
  let prepaid = strings.bytes;
  function onRow(sharedBytes: number, gaps: number) {
    const repeated = Math.max(0, sharedBytes - prepaid);
    prepaid = Math.max(0, prepaid - sharedBytes);
    onUnpacked?.(repeated + gaps);
    count(repeated + gaps);
  }

  for (const { name: tab, part } of parts.sheets) {
    const name = `${book.name}, sheet ${quoted(tab)}`;
    if (!part) {
      notes.add("skipped", null, NO_TABLE, name);
      continue;
    }
    const warnOf = (message: string) => (cell: string) =>
      notes.add("warning", null, message, `${name}, cell ${cell}`);
    const rows = sheetRows(part, { strings, writeNumber, onUncomputed: warnOf(UNCOMPUTED) });
    try {
      const batches = await tableIn(rows, {
        strings,
        columns: options.columns ?? {},
        texts: options.textAlone ? { mayBeProse: !alone } : undefined,
        onRow,
        onTitle: (title) => notes.add("skipped", null, TITLES, `${name}: ${quoted(title.trim())}`),
        onStray: warnOf(STRAYS),
      });
      // One sheet among several is like a file in a folder: a table of something else must not stop the rest.
      if (batches) yield { ...book, name, named: book.named && alone, format: "Excel", unit: "row", batches };
      else notes.add("skipped", null, NO_TABLE, name);
    } catch (error) {
      if (!(error instanceof BrokenFile)) throw error;
      onBroken(error.line ? `${name}, row ${counted(error.line)}` : name, error);
    } finally {
      await rows.return(undefined);
    }
  }
}
