import { Command } from "commander";
import { explainDamage } from "@/db/open";
import { catalogue, questionNamed } from "@/lib/questions/ask";
import { parametersOf } from "@/lib/questions/describe";
import { render } from "@/lib/questions/render";
import { localSource } from "@/lib/questions/source";
import { UserError } from "@/lib/runtime/errors";
import { gather } from "@/lib/server/request-input";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples } from "@/scripts/options";
import { answerOnSpark, openSpark, sparkOptions, type SparkFlags } from "@/scripts/spark-options";

/** Reads "--name value" and "--name=value". "--min-stars" is "--minStars", and a bare flag is true. */
function* pairs(args: string[]): Iterable<[string, string]> {
  for (let at = 0; at < args.length; at++) {
    const [, flag, inline] = /^--([^=]+)(?:=(.*))?$/s.exec(args[at]) ?? [];
    if (!flag)
      throw new UserError(
        `"${args[at]}" is not a parameter. Write --name value, and quote a value that has spaces.`,
      );
    const name = flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const bare = at + 1 === args.length || /^--[a-z][a-zA-Z-]*(=|$)/.test(args[at + 1]);
    yield [name, inline ?? (bare ? "true" : args[++at])];
  }
}

function listing(name: string | undefined): string {
  const entries = catalogue.some((question) => question.name === name)
    ? parametersOf(questionNamed(name as string)).map((each) => [`--${each.name}`, each.description ?? ""])
    : catalogue.map((question) => [question.name, question.summary]);
  return entries.map(([term, text]) => `  ${term.padEnd(24)}${text}`).join("\n");
}

export const queryCommand: Command = new Command("query")
  .description("print a route's answer, without a server; with no name, list the questions")
  .argument("[name]", "the question")
  .argument("[parameters...]", "its parameters, as --name value")
  .addOption(databaseOption())
  .allowUnknownOption()
  .addHelpText("after", () => `\n${listing(queryCommand.args[0])}`)
  .addHelpText(
    "after",
    examples(
      "query top-rated --minReviews 750",
      "query authenticity --by cuisine --terms 'authentic*' --format csv",
      "query top-rated --help",
    ),
  )
  .action(async (name: string | undefined, args: string[], { db, ...flags }: SparkFlags & { db: string }) => {
    if (name === undefined) return console.log(listing(undefined));
    questionNamed(name);
    const input = gather(pairs(args));
    const spark = await openSpark(flags);
    const { body, ignoredFilters } = spark
      ? await answerOnSpark(spark, name, input)
      : await render(localSource(await openUpgraded(db)), name, input).catch((error: unknown) => {
          throw explainDamage(error, db);
        });
    if (ignoredFilters.length > 0)
      console.error(`${name} does not apply these filters: ${ignoredFilters.join(", ")}.`);
    process.stdout.write(body.endsWith("\n") ? body : `${body}\n`);
  });

for (const option of sparkOptions()) queryCommand.addOption(option);
