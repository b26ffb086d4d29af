#!/usr/bin/env node
import { Command } from "commander";
import { DatabaseError } from "@/db/open";
import { UserError } from "@/lib/errors";
import { description, version } from "@/package.json";
import { demoCommand } from "./commands/demo";
import { ingestCommand } from "./commands/ingest";
import { predictCommand } from "./commands/predict";
import { queryCommand } from "./commands/query";
import { serveCommand } from "./commands/serve";
import { trainCommand } from "./commands/train";

const program = new Command("aftertaste").description(description).version(version).enablePositionalOptions();

program.addCommand(ingestCommand);
program.addCommand(trainCommand);
program.addCommand(serveCommand);
program.addCommand(demoCommand);
program.addCommand(queryCommand);
program.addCommand(predictCommand);

// A reader such as "head" closes the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  const expected =
    error instanceof UserError ||
    error instanceof DatabaseError ||
    (error instanceof Error && "syscall" in error);
  console.error(expected ? error.message : error);
  process.exit(1);
}
