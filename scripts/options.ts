import { InvalidArgumentError, Option } from "commander";
import type { ColumnMap, Field } from "@/lib/formats/columns/fields";
import { columnNamed, encodingNamed } from "@/lib/formats/option-values";
import { UserError } from "@/lib/runtime/errors";

const DEFAULT_DATABASE = "aftertaste.db";

export const wholeNumber = (min: number, max: number) => (text: string) => {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= min && value <= max) return value;
  throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
};

export const databaseOption = () => new Option("--db <file>", "the database").default(DEFAULT_DATABASE);

export const portOption = () =>
  new Option("--port <number>", "the port; 0 picks a free one")
    .env("PORT")
    .default(3000)
    .argParser(wholeNumber(0, 65535));

export const hostOption = () =>
  new Option("--host <address>", "listen beyond this machine, behind an access token").default("127.0.0.1");

export const allowLoadingOption = () =>
  new Option("--allow-loading", "with --host, let whoever has the token replace the data from a browser");

export interface ReadingFlags {
  skipBadRows?: boolean;
  column?: ColumnMap;
  encoding?: string;
}

/** Commander names the option and its value only for errors of its own class. */
export function asArgument<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof UserError ? new InvalidArgumentError(error.message) : error;
  }
}

/** The options of every command that reads files. A `--column` with only a name is that of the `usual` field. */
export const readingOptions = (usual?: Field) => [
  new Option("--skip-bad-rows", "load what can be read, and list the rest"),
  new Option("--column <field=name>", "the column that holds a field; may be repeated").argParser(
    (text, columns?: ColumnMap) => ({ ...columns, ...asArgument(() => columnNamed(text, usual)) }),
  ),
  new Option("--encoding <name>", "the encoding, if not UTF-8, UTF-16 or Windows-1252").argParser((name) =>
    asArgument(() => encodingNamed(name)),
  ),
];

/** The end of a command's help. */
export const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  aftertaste ${line}`).join("\n")}`;
