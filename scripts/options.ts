import { InvalidArgumentError, Option } from "commander";

export const DEFAULT_DATABASE = "aftertaste.db";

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

/** The end of a command's help. */
export const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  aftertaste ${line}`).join("\n")}`;
