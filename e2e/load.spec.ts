import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { TAKEOUT } from "@/test/ingest/exports";
import { workbookOf } from "@/test/ingest/samples/workbook";
import { violationsOn } from "./accessible";
import { runIn, serveIn } from "./own-server";

// Each test loads over what the one before it left, on a server of their own.
test.describe.configure({ mode: "serial" });

const ROOT = join(import.meta.dirname, "..");

const FILES = {
  ...TAKEOUT,
  "Blue_Door-reviews.csv": [
    "Comment,Headline,Rating,Visited",
    "Thank you for coming. We hope to see you again soon.,The noodles were <b>superb</b> and cheap.,5,3/4/2024",
    "Thank you for telling us. We will do better next time.,We waited an hour for cold rice.,2,5/6/2024",
  ].join("\n"),
  "guest book.xlsx": workbookOf({
    Guests: [
      ["Restaurant", "Review", "Stars", "Date"],
      ["Salt Shed", "The oysters were as fresh as can be.", 5, new Date("2025-03-01")],
      ["Salt Shed", "The chowder came cold, and late.", 2, new Date("2025-04-01")],
    ],
  }),
};

let folder, server, origin;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "aftertaste-load-"));
  for (const [name, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, "exports", name)), { recursive: true });
    writeFileSync(join(folder, "exports", name), content);
  }
  const run = (...args) => runIn(folder, ...args);
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  await run("demo", "--reviews", "100", "--out", "exports/demo");
  await run("ingest", "exports/demo", "--db", `.aftertaste/demo-${version}.db`);
  server = await serveIn(folder, "--no-open");
  ({ origin } = server);
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true, force: true });
});

const button = (page, name) => page.getByRole("button", { name, exact: true });
const title = (page) => page.getByRole("heading", { level: 1 });
const reviewCount = async (page) =>
  (await (await page.request.get(`${origin}/api/overview`)).json()).counts.reviews;

/** A drop from the desktop, which alone can carry a folder. */
async function drop(page, target, name) {
  await target.scrollIntoViewIfNeeded();
  const { x, y } = await target.boundingBox();
  const data = { items: [], files: [join(folder, "exports", name)], dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: x + 8, y: y + 8, data });
}

async function expectAccessible(page) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await page.evaluate(() =>
    Promise.all(document.getAnimations().map((each) => each.finish())).catch(() => {}),
  );
  expect(await violationsOn(page)).toEqual([]);
}

test("goes from the demo to an owner's page, with a column corrected and a date settled", async ({
  page,
}) => {
  await page.goto(`${origin}/data`);
  await expect(button(page, "Choose files")).toBeVisible();
  await page.getByRole("link", { name: "Data quality" }).click();
  await expect(page.getByRole("cell", { name: /^demo\/.*review/ })).toBeVisible();
  const banner = page.getByText("Synthetic demo data.").first();
  await drop(page, banner, "Blue_Door-reviews.csv");

  await expect(page.getByLabel("Name of the business")).toHaveValue("Blue Door");
  await expect(page.getByLabel("Text", { exact: true })).toHaveValue("Comment");
  await page.getByLabel("Text", { exact: true }).selectOption("Headline");
  await expect(page.getByRole("columnheader", { name: "Headline → Text" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("cell", { name: "The noodles were <b>superb</b>" })).toBeVisible();
  await button(page, "Load").press("Enter");

  await expect(page.getByLabel("Order of dates")).toBeFocused();
  await expect(page.getByRole("main")).toContainText("could have its day or its month first");
  await expect(page.getByRole("main")).not.toContainText("--");
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await button(page, "Load").press("Enter");

  await expect(page.getByRole("heading", { name: "Your data is loaded" })).toBeFocused();
  await expect(page.getByRole("banner").getByText("Synthetic demo data.")).toHaveCount(0);
  await expect(page.getByRole("main")).not.toContainText("--");
  await page.getByRole("link", { name: "Open Blue Door" }).click();
  await expect(title(page)).toContainText("Blue Door");
  const { rows } = await (await page.request.get(`${origin}/api/reviews?q=rice`)).json();
  expect(rows).toMatchObject([{ stars: 2, date: "2024-06-05" }]);
});

test("adds a workbook to what is loaded, and drops the answers from before", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${origin}/quality`);
  await expect(page.getByRole("cell", { name: "Blue_Door-reviews.csv", exact: true })).toBeVisible();
  await page.getByRole("link", { name: "Load reviews" }).click();
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Choose files").press("Enter");
  await (await chooser).setFiles(join(folder, "exports", "guest book.xlsx"));
  await button(page, "Add to what is loaded").click();
  await expect(page.getByRole("region", { name: "Added" })).toContainText("2 new reviews");
  await expect(button(page, "Choose files")).toBeVisible();
  await expectAccessible(page);
  expect(await reviewCount(page)).toBe(4);

  await page.getByRole("link", { name: "Data quality" }).click();
  await expect(page.getByRole("cell", { name: /^guest book\.xlsx/ })).toBeVisible();
  await page.goBack();
  await page.getByRole("link", { name: "Open Salt Shed" }).click();
  await expect(title(page)).toContainText("Salt Shed");
});

test("asks before a dropped Takeout folder replaces real data, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`${origin}/data`);
  await drop(page, page.getByRole("group", { name: "Files to load" }), "Takeout");
  await expect(page.getByRole("region", { name: /^Businesses/ })).toContainText("Tin Wok");
  await expect(page.getByRole("region", { name: /^Reviews/ })).toContainText("and 2 more files");
  await button(page, "Replace what is loaded").click();
  await expect(page.getByText("Replace the 4 reviews and 2 businesses")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await button(page, "Yes, replace them").click();

  await expect(page.getByRole("region", { name: "Loaded" })).toContainText("4 reviews");
  await expect(button(page, "Choose files")).toBeVisible();
  const { rows } = await (await page.request.get(`${origin}/api/query/find-business?q=Tin`)).json();
  await page.goto(`${origin}/business?id=${encodeURIComponent(rows[0].id)}`);
  await expect(title(page)).toContainText("Tin Wok");
  expect((await (await page.request.get(`${origin}/api/reviews?q=oysters`)).json()).total).toBe(0);
  expect(readdirSync(folder).sort()).toEqual([".aftertaste", "aftertaste.db", "exports"]);
});
