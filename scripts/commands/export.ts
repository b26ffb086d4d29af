import { Command } from "commander";
import { explainDamage } from "@/db/open";
import { exportParquet } from "@/lib/build/export/parquet";
import { counted } from "@/lib/runtime/wording";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples } from "@/scripts/options";
import { withProgress } from "@/scripts/progress";

export const exportCommand = new Command("export")
  .description("write the normalised tables for Spark, DuckDB or pandas")
  .requiredOption("--parquet <folder>", "where to put one Parquet file for each table")
  .option("--overwrite", "replace an earlier export in that folder")
  .addOption(databaseOption())
  .addHelpText("after", examples("export --parquet tables"))
  .action(async ({ parquet, overwrite, db }: { parquet: string; overwrite?: boolean; db: string }) => {
    const dataset = await openUpgraded(db);
    const files = await withProgress((onProgress) =>
      exportParquet(dataset, parquet, { overwrite, onProgress }),
    ).catch((error: unknown) => {
      throw explainDamage(error, db);
    });
    console.log(`Wrote these rows${dataset.report.synthetic ? " of synthetic data" : ""}:`);
    for (const { file, rows } of files) console.log(`${counted(rows).padStart(12)}  ${file}`);
  });
