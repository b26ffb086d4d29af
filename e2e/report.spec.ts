import { readFile } from "node:fs/promises";
import { expect, test, type Locator, type Page } from "@playwright/test";
import { parse } from "csv-parse/sync";

test.use({ viewport: { width: 390, height: 844 }, colorScheme: "dark" });

const button = (within: Page | Locator, name: string | RegExp) => within.getByRole("button", { name });

async function saved(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return readFile(await file.path());
}

test("saves the same light image from a dark phone as from a desktop", async ({ page }) => {
  await page.goto("/reviews?cuisine=Italian");
  const chart = page.getByRole("figure", { name: "Reviews by stars" });
  const svg = String(await saved(button(chart, "SVG")));
  const words = svg.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");
  expect(words).toContain(await chart.getByRole("heading").innerText());
  expect(words).toContain("Filters: Italian. Synthetic demo data.");
  expect(words).not.toMatch(/CSV|Table/);
  expect(svg).toMatch(/<svg[^>]* width="800"/);
  expect(/<rect[^>]* fill="([^"]*)"/.exec(svg)?.[1]).toBe("#ffffff");
  expect(svg).not.toMatch(/foreignObject|href|var\(|oklab/);
  // A PNG's width is at byte 16.
  expect((await saved(button(chart, "PNG"))).readUInt32BE(16)).toBe(1600);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.emulateMedia({ colorScheme: "light" });
  const withoutIds = (image: string) => image.replace(/recharts[\w-]+|clipPath-[\w-]+/g, "");
  expect(withoutIds(String(await saved(button(chart, "SVG"))))).toBe(withoutIds(svg));
});

test("names the filter that empties a search, finds a state by name and keeps the focus", async ({
  page,
}) => {
  await page.goto("/search?stars=5&to=1990");
  await expect(page.getByText("The date filter, to 1990, leaves no reviews.")).toBeVisible();
  await button(page, "Clear the date filter").press("Enter");
  await expect(page).toHaveURL(/search\?stars=5$/);
  await expect(page.locator(":focus").getByRole("list", { name: "Results" })).toBeVisible();

  const filters = page.getByRole("group", { name: "Filters" });
  await button(filters, "State").click();
  await filters.getByRole("combobox").fill("florida");
  await expect(page.getByRole("option", { name: "Florida" })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/state=FL/);
  await page.keyboard.press("Escape");
  await expect(button(filters, "State")).toBeFocused();

  await button(filters, /Remove.*Florida/).press("Enter");
  await expect(button(filters, /Remove.*5 ★/)).toBeFocused();
  await button(filters, "Clear filters").press("Enter");
  await expect(button(filters, "Dates")).toBeFocused();
  await page.getByRole("link", { name: "API", exact: true }).press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test("downloads quotes picked on different pages, with formulas defused", async ({ page }) => {
  await page.route("**/api/query/authenticity-evidence?*", async (route) => {
    const answer = await (await route.fetch()).json();
    const offset = new URL(route.request().url()).searchParams.get("offset");
    const text = `=Authentic, "really" ${offset}. Another sentence.`;
    const sentence = { start: 0, end: text.indexOf(" Another") };
    const source = { id: `-r${offset}`, business: "Café Uno", date: "2019-06-30", stars: 4 };
    await route.fulfill({
      json: { ...answer, rows: [{ ...answer.rows[0], ...source, text, sentence, context: sentence }] },
    });
  });
  await page.goto("/authenticity?reading=Quotes");
  const drawer = page.getByRole("dialog");
  await drawer.getByRole("checkbox").check();
  await button(drawer, "Next page").click();
  await expect(drawer.getByRole("checkbox")).not.toBeChecked();
  await drawer.getByRole("checkbox").check();
  const source = { business: "Café Uno", date: "2019-06-30", stars: "4", synthetic: "true" };
  expect(parse(await saved(button(drawer, "Download 2 quotes")), { columns: true, bom: true })).toMatchObject(
    [
      { quote: `'=Authentic, "really" 0.`, reviewId: "-r0", ...source },
      { quote: `'=Authentic, "really" 20.`, reviewId: "-r20", ...source },
    ],
  );
  await button(drawer, "Unpick all").press("Enter");
  await expect(drawer.locator("summary")).toBeFocused();
  await button(drawer, "Close").press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test("keeps bars long and the sorted column in view on a phone", async ({ page }) => {
  await page.goto("/businesses");
  const chart = page.getByRole("figure", { name: "Businesses by category" });
  const longest = chart.locator("[aria-pressed] [style*=background]").first();
  expect((await longest.boundingBox())?.width).toBeGreaterThan(195);

  await chart.getByRole("radio", { name: "Table" }).check();
  const last = chart.getByRole("columnheader").last();
  await last.getByRole("button").click();
  await chart.getByRole("table").evaluate((table) => {
    // Wider than the screen, however few columns it has.
    table.style.minWidth = "800px";
    table.parentElement?.scrollTo(0, 0);
  });
  await expect(last).toBeInViewport({ ratio: 0.95 });
});
