import { resolve } from "node:path";
import { Command, Option } from "commander";
import { clearLeftovers } from "@/lib/server/loading/leftovers";
import { openPool } from "@/lib/server/pool";
import { clusterBackend } from "@/lib/spark/backend";
import { serveDashboard, type DashboardOptions } from "@/scripts/dashboard";
import { openUpgraded } from "@/scripts/open-database";
import { allowLoadingOption, databaseOption, examples, hostOption, portOption } from "@/scripts/options";
import { openSpark, SPARK_EXAMPLE, sparkOptions, type SparkFlags } from "@/scripts/spark-options";

/** Serves `file` until a browser loads data, which goes to `options.db`. The two differ for the demo. */
export async function serveDatabase(file: string, options: DashboardOptions & { db: string }) {
  const db = resolve(options.db);
  await clearLeftovers(db);
  // A missing or unusable file is reported now, not at the first request.
  (await openUpgraded(file)).close();
  const pool = openPool(resolve(file));
  return serveDashboard(pool, options, { db, onLoaded: () => pool.switchTo(db) });
}

export const serveCommand = new Command("serve")
  .description("serve the dashboard and the API")
  .addOption(databaseOption())
  .addOption(portOption())
  .addOption(hostOption())
  .addOption(allowLoadingOption())
  .addOption(new Option("--dev", "reload pages as their source changes (in a checkout)").hideHelp())
  .addHelpText("after", examples("serve --db yelp.db --port 8080", `serve ${SPARK_EXAMPLE}`))
  .action(async (options: DashboardOptions & SparkFlags & { db: string }) => {
    const spark = await openSpark(options);
    await (spark ? serveDashboard(clusterBackend(spark), options) : serveDatabase(options.db, options));
  });

for (const option of sparkOptions()) serveCommand.addOption(option);
