import { BrokenFile, MAX_RECORD_BYTES, TOO_LONG } from "@/lib/formats/batch";
import type { Member } from "@/lib/formats/read/packed/zip";
import { quoted } from "@/lib/runtime/wording";
import type { NumberWriter } from "./numbers";
import type { SharedStrings } from "./shared-strings";
import { CellText, damaged, isStringText, visitInSteps, type Attributes, type XmlVisitor } from "./xml";

/** A row that holds something. Only its filled cells are kept, so a far-off one costs no more than a near one. */
export interface SheetRow {
  number: number;
  size: number;
  /** A shared string stays a number until it is wanted, since many cells may refer to one long text. */
  cells: { column: number; value: string | number }[];
}

export interface CellReading {
  strings: SharedStrings;
  writeNumber: NumberWriter;
  /** A formula's result is saved only by a program that has computed it. */
  onUncomputed(cell: string): void;
}

/** XFD, Excel's last. */
const LAST_COLUMN = 16_383;

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

const lettersOf = (column: number): string =>
  column < 0 ? "" : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));

export const cellName = (column: number, row: number) => `${lettersOf(column)}${row}`;

class RowGatherer implements XmlVisitor {
  readonly whole: SheetRow[] = [];
  row: SheetRow = { number: 0, size: 0, cells: [] };
  inRow = false;
  private column = -1;
  private cell: Attributes = {};
  private readonly value = new CellText();
  private readonly formula = new CellText();

  constructor(private readonly reading: CellReading) {}

  open(name: string, attributes: Attributes, parent?: string) {
    if (name === "row" && parent === "sheetData") {
      const stated = Number(attributes.r);
      const number = Number.isSafeInteger(stated) && stated > 0 ? stated : this.row.number + 1;
      [this.row, this.column, this.inRow] = [{ number, size: 0, cells: [] }, -1, true];
    } else if (name === "c" && this.inRow) {
      this.cell = attributes;
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      if (this.column < 0 || this.column > LAST_COLUMN || this.row.cells.length > LAST_COLUMN)
        throw damaged("a cell lies outside columns A to XFD");
    }
  }

  text(piece: string, element?: string, parent?: string) {
    if (!this.inRow) return;
    if (element === "v" || isStringText(element, parent)) this.value.add(piece);
    else if (element === "f") this.formula.add(piece);
  }

  close(name: string) {
    if (!this.inRow) return;
    const { row, column } = this;
    if (name === "c") {
      const value = this.cellValue(this.value.take(), this.formula.take());
      const size = typeof value === "number" ? this.reading.strings.sizeOf(value) : value.length;
      if (size > 0) row.cells.push({ column, value });
      if ((row.size += size) > MAX_RECORD_BYTES) throw new BrokenFile(TOO_LONG);
    } else if (name === "row") {
      this.inRow = false;
      if (row.cells.length > 0) this.whole.push(row);
    }
  }

  private cellValue(value: string, formula: string): string | number {
    const { t: type = "n", s: style = 0 } = this.cell;
    if (value === "") {
      if (formula === "" || type === "str") return "";
      this.reading.onUncomputed(cellName(this.column, this.row.number));
      // pandas saves any text that starts with "=" as a formula.
      return `=${formula}`;
    }
    if (type === "n") return this.reading.writeNumber(value, Number(style));
    if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
    if (type !== "s") return value;
    const index = Number(value);
    if (Number.isInteger(index) && index >= 0 && index < this.reading.strings.count) return index;
    throw damaged(
      `cell ${cellName(this.column, this.row.number)} refers to text ${quoted(value)}, which is missing`,
    );
  }
}

/** The rows of a sheet. Those before a fault come out before it is thrown. */
export async function* sheetRows(part: Member, reading: CellReading): AsyncGenerator<SheetRow> {
  const rows = new RowGatherer(reading);
  const steps = visitInSteps(part, rows)[Symbol.asyncIterator]();
  try {
    while (!(await steps.next()).done) yield* rows.whole.splice(0);
  } catch (error) {
    if (!(error instanceof BrokenFile)) throw error;
    yield* rows.whole;
    throw new BrokenFile(error.message, rows.inRow ? rows.row.number : undefined);
  } finally {
    await steps.return?.();
  }
}
