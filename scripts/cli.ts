#!/usr/bin/env node
import { existsSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import { DatabaseError } from "@/db/open";
import { UserError } from "@/lib/runtime/errors";
import { description, version } from "@/package.json";
import { demoCommand } from "./commands/demo";
import { exportCommand } from "./commands/export";
import { ingestCommand } from "./commands/ingest";
import { predictCommand } from "./commands/predict";
import { queryCommand } from "./commands/query";
import { serveCommand } from "./commands/serve";
import { startCommand } from "./commands/start";
import { trainCommand } from "./commands/train";
import { verifyCommand } from "./commands/verify";
import { examples } from "./options";

// With memory to spare, V8 lets garbage grow to three times what is in use before it collects any.
setFlagsFromString("--heap-growing-percent=60");

const program = new Command("aftertaste")
  .description(description)
  .version(version)
  .usage("[PATH...] | COMMAND [options]")
  .enablePositionalOptions()
  .showHelpAfterError('Run "aftertaste --help" for the commands.')
  .addHelpText(
    "after",
    examples(
      "                            the dashboard, on your database or else on demo data",
      "Yelp-JSON.zip               ingest a download, train on it, and open the dashboard",
      "query top-rated --minReviews 750 --format csv",
      "help ingest",
    ),
  );

program.addCommand(startCommand);
program.addCommand(ingestCommand);
program.addCommand(trainCommand);
program.addCommand(serveCommand);
program.addCommand(demoCommand);
program.addCommand(queryCommand);
program.addCommand(predictCommand);
program.addCommand(exportCommand);
program.addCommand(verifyCommand);

/** "start" is understood, except before a bare word that names no file: that is a mistyped command. */
function withCommand(args: string[]): string[] {
  const [first = ""] = args;
  const known = [
    "help",
    "-h",
    "--help",
    "-V",
    "--version",
    ...program.commands.map((command) => command.name()),
  ];
  return known.includes(first) || (/^[a-z]+$/i.test(first) && !existsSync(first)) ? args : ["start", ...args];
}

const UNBUILT = `The SQLite driver is missing, or not built for this Node. Node 24 needs nothing built, so install Aftertaste again with that.
On Node 20 the driver needs Python and a C++ compiler. With those, run this where you installed Aftertaste:
  npm install
  npm rebuild better-sqlite3`;

function explain(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  if (
    /Cannot find module .better-sqlite3|Could not locate the bindings file|NODE_MODULE_VERSION/.test(
      error.message,
    )
  )
    return UNBUILT;
  return error instanceof UserError || error instanceof DatabaseError || "syscall" in error
    ? error.message
    : error;
}

// A reader such as "head" closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync(withCommand(process.argv.slice(2)), { from: "user" });
} catch (error) {
  console.error(explain(error));
  process.exit(1);
}
