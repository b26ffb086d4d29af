import { Command } from "commander";
import { localSource } from "@/lib/questions/source";
import { verify } from "@/lib/questions/verify/verify";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples } from "@/scripts/options";

const cell = (value: number | string | null) =>
  (value?.toLocaleString("en-US", { maximumFractionDigits: 4 }) ?? "–").padStart(11);

function report({ wholeRelease, synthetic, rows }: Awaited<ReturnType<typeof verify>>) {
  const agreeing = rows.filter(({ agrees }) => agrees).length;
  return [
    `${cell("published")}${cell("here")}     definition`,
    ...rows.map(
      ({ published, here, agrees, definition }) =>
        `${cell(published)}${cell(here)}  ${agrees ? "=" : " "}  ${definition}`,
    ),
    "",
    `${agreeing} of ${rows.length} figures agree (=). A dash means that the data or model it needs is not loaded.`,
    wholeRelease
      ? "This database has the row counts of the whole January 2022 release, so a difference comes from a definition or a model."
      : `This database is ${synthetic ? "synthetic, " : ""}not the whole January 2022 release, so most figures should differ.`,
  ].join("\n");
}

export const verifyCommand = new Command("verify")
  .description("set each published figure beside this database's")
  .addOption(databaseOption())
  .option("--json", "print JSON")
  .addHelpText("after", examples("verify --db yelp.db"))
  .action(async ({ db, json }: { db: string; json?: boolean }) => {
    const verified = await verify(localSource(await openUpgraded(db)));
    console.log(json ? JSON.stringify(verified) : report(verified));
  });
