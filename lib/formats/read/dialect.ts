import { parse, type Options } from "csv-parse/sync";
import type { ColumnMap } from "@/lib/formats/columns/fields";
import { findHeader, HEADER_ROWS } from "@/lib/formats/columns/header";
import { textHeaderScore } from "@/lib/formats/columns/text-layout";

export interface Dialect {
  /** For csv-parse. */
  options: Options & { delimiter: string };
  header: string[];
  /** The lines before the first row: any title, then the header. */
  skip: number;
  /** Those of them that are neither blank nor the header. */
  titles: string[];
  lineEnd: string;
  /** Whether the header is that of a table we read. */
  known: boolean;
}

/** Given when a column of text is enough to make a table. */
export interface TextTable {
  /** Whether the file might instead be prose, with one review a line. */
  mayBeProse: boolean;
}

const DELIMITERS = [",", "\t", ";", "|"];

/** In a table of one column, commas and the like are text. */
const NO_DELIMITER = "\0";

/** The standard's, Spark's, none at all as in many TSV files, and single quotes. */
const QUOTING: Options[] = [{}, { escape: "\\" }, { quote: false }, { quote: "'", escape: "'" }];

const MAX_HEADER_LENGTH = 20_000;

function cellsOf(line: string, delimiter: string): string[] {
  try {
    // A first record may go on to the next line, inside its quotes.
    const closed = line.split('"').length % 2 === 0 ? `${line.trimEnd()}"` : line;
    return (parse(closed, { delimiter, relax_quotes: true })[0] ?? []).map((cell) => cell.trim());
  } catch {
    return [];
  }
}

/** How many rows of a sample have the header's width, and how many do not or cannot be parsed. */
function fit(sample: string, options: Options, width: number) {
  let misfits = 0;
  const on_skip = () => (misfits++, undefined);
  const rows = parse(sample, {
    ...options,
    relax_column_count: true,
    skip_empty_lines: true,
    skip_records_with_error: true,
    on_skip,
  });
  const fits = rows.filter((row) => row.length === width).length;
  return { fits, misfits: misfits + rows.length - fits };
}

/** How strongly a line's cells suggest the header of a table of texts. */
function textScore(
  line: string,
  first: boolean,
  header: string[],
  columns: ColumnMap,
  { mayBeProse }: TextTable,
) {
  const score = textHeaderScore(header, columns);
  if (score === 0) return 0;
  if (header.length === 1 && DELIMITERS.some((each) => cellsOf(line, each).length > 1)) return 0;
  // Positions are given for files without a header, whose rows may hold a word like "review".
  if (score <= 1 && !first && /^\d$/.test(columns.text ?? "")) return 0;
  if (!mayBeProse || score > 1 || columns.text !== undefined) return score;
  // One word is weak evidence: a review can start "Tip, get the soup."
  return /[.!]\s*$/.test(line) || (header.length === 1 && !first) ? 0 : score;
}

/** Works out from the start of a file how its table is written, if it is one. */
export function sniffDialect(head: string, columns: ColumnMap, texts?: TextTable): Dialect | undefined {
  const lines = head.split(/(?<=\n|\r(?!\n))/, HEADER_ROWS);
  const firstLine = lines.findIndex((line) => line.trim() !== "");
  const candidates = DELIMITERS.flatMap((delimiter) => {
    const rows = lines.map((line) =>
      cellsOf(line.trim() === "" || line.length > MAX_HEADER_LENGTH ? "" : line, delimiter),
    );
    const found = findHeader(
      rows,
      columns,
      texts && ((names, at) => textScore(lines[at], at === firstLine, names, columns, texts)),
    );
    if (!found) return [];
    const width = found.names.length;
    // Prose has commas too, but seldom as many on every line.
    const agreeing = width > 1 ? rows.filter((row) => row.length === width).length : 0;
    return { ...found, delimiter, agreeing, width };
  });
  const [best] = candidates.sort(
    (a, b) => b.known - a.known || (a.known ? a.at - b.at : b.agreeing - a.agreeing || b.width - a.width),
  );
  const recognised = best?.known > 0;
  const narrowest = texts && (recognised || !texts.mayBeProse) ? 1 : 2;
  if (!best || best.width < narrowest) return undefined;
  const lone = best.width === 1;
  const header = best.names;
  const skip = best.present ? best.at + 1 : best.at;
  const lineEnd = /\r\n|\r|\n/.exec(lines[best.at])?.[0] ?? "\n";
  const record_delimiter = lineEnd === "\r" ? ["\r\n", "\r", "\n"] : ["\r\n", "\n"];
  const sample = head.slice(lines.slice(0, skip).join("").length);
  const spaced =
    /[,;|] "/.test(lines[best.at]) || lines[best.at].split(`${best.delimiter} `).length === header.length;
  const trials = [];
  const likeliest = lines[best.at].startsWith("'") ? QUOTING.toReversed() : QUOTING;
  // Any line fits a lone column once its quotes are ignored, so the later trials would always win.
  for (const quoting of lone ? likeliest.slice(0, 2) : likeliest) {
    const options = {
      ...quoting,
      delimiter: lone ? NO_DELIMITER : best.delimiter,
      record_delimiter,
      ltrim: spaced,
    };
    const trial = { options, ...fit(sample, options, header.length) };
    trials.push(trial);
    if (trial.misfits === 0) break;
  }
  // The sample ends inside a row, and the file may be broken, so the usual quoting is given some slack.
  const [usual] = trials;
  const better = trials.find(({ misfits, fits }) => fits > usual.fits && misfits < usual.misfits);
  const { options, fits, misfits } =
    trials.filter((trial) => better && trial.fits >= better.fits).sort((a, b) => a.misfits - b.misfits)[0] ??
    usual;
  // Prose can have commas too, and a manual can quote a header.
  const surelyTable = recognised && (best.at === 0 || texts?.mayBeProse === false);
  if (!surelyTable && fits <= misfits) return undefined;
  const titles = lines.slice(0, best.at).filter((line) => /[^\s,;|]/.test(line) && !/^"?sep=/.test(line));
  return { options, header, skip, titles, lineEnd, known: recognised };
}
