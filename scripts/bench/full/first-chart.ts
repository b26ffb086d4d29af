import { chromium } from "@playwright/test";
import { packageRoot } from "@/db/package-root";
import { serve, timed } from "@/scripts/bench/ours";
import { buildDashboard } from "@/scripts/setup/build.mjs";
import { launchOptions } from "@/scripts/setup/tools/browser.mjs";

/** From running the command to a drawn chart on the home page, in a browser that is already open. */
export async function secondsToFirstChart(db: string) {
  await buildDashboard(packageRoot);
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage();
  const { seconds, value: server } = await timed(async () => {
    const started = await serve(db);
    await page.goto(started.origin);
    // A chart's download links come with its numbers.
    await page.getByRole("figure").getByRole("link", { name: "CSV" }).first().waitFor();
    return started;
  });
  await browser.close();
  await server.stop();
  return seconds;
}
