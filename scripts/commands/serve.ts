import { resolve } from "node:path";
import { Command, Option } from "commander";
import { Dataset } from "@/lib/dataset/dataset";
import { openPool } from "@/lib/server/pool";
import { serveDashboard, type DashboardOptions } from "@/scripts/dashboard";
import { databaseOption, examples, hostOption, portOption } from "@/scripts/options";

export function serveDatabase(file: string, options: DashboardOptions) {
  // A missing or unusable file is reported now, not at the first request.
  Dataset.open(file).close();
  return serveDashboard(openPool(resolve(file)), options);
}

export const serveCommand = new Command("serve")
  .description("serve the dashboard and the API")
  .addOption(databaseOption())
  .addOption(portOption())
  .addOption(hostOption())
  .addOption(new Option("--dev", "reload pages as their source changes (in a checkout)").hideHelp())
  .addHelpText("after", examples("serve --db yelp.db --port 8080"))
  .action(
    async (options: DashboardOptions & { db: string }) => void (await serveDatabase(options.db, options)),
  );
