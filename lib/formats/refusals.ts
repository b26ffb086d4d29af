import { UserError } from "@/lib/runtime/errors";
import { counted, quoted } from "@/lib/runtime/wording";
import type { BrokenFile, DataFile, RawRecord, ReadingOptions } from "./batch";
import type { Doubt } from "./columns/choose";
import { BAD_ROWS, type Notes } from "./notes";

/** Refuses what cannot be read, or notes it when bad rows are to be skipped. */
export class Refusals {
  constructor(
    private readonly notes: Notes,
    private readonly options: ReadingOptions,
    /** What a refusal says before its remedy, such as that nothing was changed. */
    private readonly assurance = "",
  ) {}

  private reject(place: string, cause: string, message: string) {
    if (this.options.skipBadRows) return this.notes.add("skipped", null, message, `${place}: ${cause}`);
    const remedy = /incomplete|damaged/.test(cause) ? "Download it again" : "Mend it";
    throw new UserError(
      `${place}: ${cause}.\n${this.assurance}${remedy}, or pass --skip-bad-rows to load the records that can be read.`,
    );
  }

  row({ name, unit }: DataFile, line: number, cause: string) {
    this.reject(`${name}, ${unit} ${counted(line)}`, cause, BAD_ROWS);
  }

  rest({ name, unit }: { name: string; unit?: DataFile["unit"] }, { line, message }: BrokenFile) {
    const place = unit && line ? `${name}, ${unit} ${counted(line)}` : name;
    this.reject(place, message, "Files that could not be read to their end");
  }

  /** A table of no use is refused only if the user named it. */
  table(file: DataFile, first: RawRecord, verdict: string, remedy: string) {
    const columns = Object.entries(first).map(([name, cell]) =>
      /^\d+$/.test(name) ? `${name}: ${quoted(cell)}` : quoted(name),
    );
    const found = `${file.name}: its columns (${columns.slice(0, 40).join(", ")}) ${verdict}`;
    if (file.named && !this.options.skipBadRows)
      throw new UserError(`${found}.\n${this.assurance}${remedy}.`);
    this.notes.add("warning", null, `Tables with unknown columns were not loaded. ${remedy}`, found);
  }

  /**
   * No flag but the column's own makes a doubtful reading safe, so this refuses even when bad rows are skipped. Only a
   * stray table, which may hold something else, is passed over.
   */
  doubt(file: DataFile, { field, columns, unsure }: Doubt) {
    const [what, other] =
      field === "text" ? ["text", "the owner's reply"] : ["rating", "the place's own rating"];
    const names = columns.map(({ name, example }) => `${quoted(name)} (as in ${quoted(example)})`);
    const flags = columns.map(
      ({ name }) =>
        `--column ${/^[\w.]+$/.test(name) ? `${field}=${name}` : JSON.stringify(`${field}=${name}`)}`,
    );
    const finding =
      names.length > 1
        ? `the review's ${what} could be ${names.join(" or ")}, and one of them may be ${other}`
        : `the only column that could be the review's ${what} is ${names[0]}, which looks like ${other}`;
    const remedy = `${names.length > 1 ? "Pass" : "If it is the review's, pass"} ${flags.join(" or ")}.`;
    if (file.named || !unsure)
      throw new UserError(`${file.name}: ${finding}.\n${this.assurance}${remedy}`, { parameter: "column" });
    this.notes.add(
      "warning",
      null,
      "Tables that may hold reviews were not loaded",
      `${file.name}: ${finding}. ${remedy}`,
    );
  }

  /** The error for inputs that gave nothing, with what became of each file. */
  nothingFound(finding: string): UserError {
    const reasons = this.notes
      .list()
      .flatMap(({ message, examples }) => [message, ...examples.slice(0, 10).map((each) => `  ${each}`)]);
    return new UserError([`${finding} ${this.assurance}`.trim(), ...reasons].join("\n"));
  }
}
