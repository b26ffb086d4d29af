import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";

const count = (value) => value.toLocaleString("en-US");
const api = async (request, path) => (await request.get(path)).json();
const figure = (page, name) => page.getByRole("figure", { name, exact: true });

test("filters by cuisine and by state, across pages and back again", async ({ page, request }) => {
  await page.goto("/businesses");
  await page.getByRole("button", { name: "Cuisine", exact: true }).click();
  await page.getByRole("combobox", { name: "Search cuisine" }).fill("ital");
  await page.getByRole("option", { name: "Italian" }).click();
  await page.keyboard.press("Escape");

  const [{ key: state }] = (await api(request, "/api/query/business-groups?by=state&cuisine=Italian")).rows;
  await page.getByRole("radio", { name: "State", exact: true }).click();
  await figure(page, "Businesses by state")
    .locator("[data-stale=false] [aria-pressed]")
    .first()
    .press("Enter");
  await expect(page.getByRole("button", { name: `Remove the filter ${state}` })).toBeVisible();

  await page.getByRole("link", { name: "Reviews", exact: true }).click();
  const total = async (filters) =>
    `${count((await api(request, `/api/reviews?${filters}`)).total)} reviews by rating`;
  const stars = figure(page, "Reviews by stars");
  await expect(stars).toContainText(await total(`cuisine=Italian&state=${state}`));
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(stars).toContainText(await total(""));
  await page.goBack();
  await expect(stars).toContainText(await total(`cuisine=Italian&state=${state}`));

  const { finding } = await api(request, `/api/query/review-groups?cuisine=Italian&state=${state}`);
  await expect(figure(page, "Length by stars").getByRole("heading")).toHaveText(finding.sentence);

  await stars.locator(".recharts-bar-rectangle").last().click();
  await expect(page).toHaveURL(/stars=5/);
  await page.getByRole("link", { name: "Users", exact: true }).click();
  await expect(
    page.getByText("The cuisine, state and stars filters do not apply here.").first(),
  ).toBeVisible();
});

test("gives a chart as a table, a CSV file and an image", async ({ page }) => {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto("/reviews");
  const stars = figure(page, "Reviews by stars");
  const save = async (control) =>
    readFile(await (await Promise.all([page.waitForEvent("download"), control.click()]))[0].path());
  expect((await save(stars.getByRole("button", { name: "PNG" }))).toString("latin1", 1, 4)).toBe("PNG");
  const [, oneStar] = String(await save(stars.getByRole("link", { name: "CSV" }))).split("\n");
  await stars.getByRole("radio", { name: "Table" }).click();
  await expect(stars.getByRole("cell").nth(1)).toHaveText(count(Number(oneStar.split(",")[1])));
  expect(errors).toEqual([]);
});

test("changes a stock query's thresholds, and shows a bad one at its field", async ({ page, request }) => {
  await page.goto("/queries?minReviews=1");
  const top = figure(page, "Top-rated businesses");
  const rating = top.getByLabel("Lowest rating");
  await expect(figure(page, "Review totals").getByRole("table")).toBeVisible();
  await rating.fill("9");
  await rating.press("Enter");
  await expect(rating).toHaveAccessibleDescription("must be a number from 0 to 5.");
  await rating.fill("3");
  await rating.press("Enter");
  await top.getByRole("button", { name: "Business" }).click();
  await top.getByRole("button", { name: "Next page" }).click();
  const { rows } = await api(request, "/api/query/top-rated?minStars=3&minReviews=1&sort=name&order=asc");
  await expect(top.getByRole("cell").first()).toHaveText(rows[10].name);
});

test("goes from a search to a business to its peers, and on by the type-ahead", async ({ page, request }) => {
  const q = '"the food" delici* -terrible';
  const { total, rows } = await api(request, `/api/reviews?${new URLSearchParams({ q })}&cuisine=Mexican`);
  await page.goto("/search?cuisine=Mexican");
  const results = page.getByRole("list", { name: "Results" });
  await expect(results).toBeVisible();
  await page.getByRole("searchbox").pressSequentially(q);
  await expect(page.getByRole("heading", { name: `${count(total)} reviews`, exact: true })).toBeVisible();
  await expect(results.locator("mark").first()).toHaveText(/^(the food|delici\w+)$/i);
  const lexicon = new URL(
    await page.getByRole("link", { name: "as a lexicon" }).getAttribute("href"),
    page.url(),
  );
  expect(Object.fromEntries(lexicon.searchParams)).toEqual({
    cuisine: "Mexican",
    terms: "the food,delici*",
    exclude: "terrible",
  });

  const title = page.getByRole("heading", { level: 1 });
  await results.getByRole("link").first().click();
  await expect(title).toHaveText(rows[0].business);
  const [peer] = (await api(request, `/api/query/business-peers?id=${rows[0].businessId}`)).rows;
  await figure(page, "Its peers").getByRole("table").getByRole("link").first().click();
  await expect(title).toHaveText(peer.name);

  const [largest] = (await api(request, "/api/query/find-business")).rows;
  await page
    .getByRole("combobox", { name: "Find a business" })
    .fill(`${largest.name} ${largest.city.slice(0, 3)}`);
  await expect(page.getByRole("listbox").getByRole("option").first()).toContainText(largest.name);
  await page.keyboard.press("Enter");
  await expect(title).toHaveText(largest.name);
});

test("an owner reads what to fix, narrows the dates, picks a competitor and prints one page", async ({
  page,
  request,
}) => {
  const [own, rival] = (await api(request, "/api/query/find-business")).rows;
  await page.goto(`/business?id=${encodeURIComponent(own.id)}`);
  const first = page.getByRole("region", { name: "What to fix" }).getByRole("listitem").first();
  async function expectItsReviews() {
    const read = first.getByRole("button");
    const [, raising] = /([\d,]+) of/.exec(await read.innerText());
    await read.click();
    await expect(page.locator("#reviews").getByText(`${raising} reviews`, { exact: true })).toBeVisible();
  }
  await expectItsReviews();

  await page.getByLabel("Dates").selectOption("Its last 5 years");
  await expect(page).toHaveURL(/from=/);
  const from = new URL(page.url()).searchParams.get("from");
  const { total } = await api(request, `/api/reviews?${new URLSearchParams({ business: own.id, from })}`);
  await expect(first).toContainText(`of ${count(total)} reviews`);
  await expect(figure(page, "Themes of complaint")).toContainText(`its ${count(total)} reviews`);
  await expectItsReviews();

  await page.getByLabel("Compare it with").selectOption("Competitors that I pick…");
  await page.getByRole("combobox", { name: "Add a competitor" }).fill(`${rival.name} ${rival.city}`);
  await page.getByRole("option", { name: rival.name }).first().click();
  await expect(page.getByText("Its peers are the 1 competitor that you picked")).toBeVisible();
  await expect(figure(page, "Its peers").getByRole("table").getByRole("link")).toHaveText([rival.name]);

  const pdf = (await page.pdf({ format: "Letter" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
});
