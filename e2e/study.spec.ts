import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";

/** What the test's page asks that the API does not. */
const OPENING = "withoutMixed=true&second=cost&secondNegation=ignore";
const count = (value) => value.toLocaleString("en-US");
const api = async (request, path) => (await request.get(path)).json();

test("types a lexicon, excludes a form, changes the groups, opens the evidence, and restores it all", async ({
  page,
  context,
  request,
}) => {
  await page.goto("/authenticity/test");
  await page.getByRole("button", { name: "Change the words or groups" }).click();
  const words = page.getByRole("group", { name: "Among reviews that say" });
  await words.getByLabel("Terms").fill("real*, authentic*");
  await words.getByLabel("Terms").press("Enter");
  await expect(words.getByText("Did you mean to count it?")).toBeVisible();
  await words.getByRole("button", { name: "Exclude “really”" }).click();
  await expect(words.getByText("Did you mean to count it?")).toBeHidden();

  await page.getByRole("button", { name: "Group B" }).click();
  await page.getByRole("option", { name: "North America" }).click();
  await page.keyboard.press("Escape");

  const { classic, finding } = await api(
    request,
    `/api/authenticity/test?terms=real*,authentic*&negation=ignore&${OPENING}&excludeForms=really&a=Asia&a=Latin America and Caribbean&b=Europe&b=North America`,
  );
  await expect(page.getByRole("region", { name: "The finding" })).toContainText(finding.sentence);
  await page.getByRole("button", { name: /^How sure is that/ }).click();
  const hits = count(classic.table[1][0]);
  await page
    .getByRole("table", { name: "The classic answer" })
    .getByRole("row")
    .nth(2)
    .getByRole("button", { name: hits, exact: true })
    .click();
  const lines = (on) => on.getByRole("dialog").getByRole("list", { name: "Reviews in context" });
  await expect(page.getByRole("dialog")).toContainText(`${hits} reviews in a random order`);
  await expect(
    lines(page)
      .locator("summary mark")
      .filter({ hasText: /^(real|authentic)/i })
      .first(),
  ).toBeVisible();
  await expect(
    lines(page)
      .locator("mark")
      .filter({ hasText: /^really$/i }),
  ).toHaveCount(0);

  const restored = await context.newPage();
  await restored.goto(page.url());
  await expect(lines(restored)).toHaveText(await lines(page).textContent());
  await restored.getByRole("button", { name: "Close" }).click();
  await expect(restored.getByRole("region", { name: "The finding" })).toContainText(finding.sentence);
  await expect(restored.getByLabel("Terms").first()).toHaveValue("real*, authentic*");
  await expect(restored.getByRole("button", { name: "Count “really” again" })).toBeVisible();
});

test("opens on a verdict, its picture and a quote from each group, with the rest folded", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("/authenticity/test");
  const verdict = page.getByRole("region", { name: "The finding" });
  await expect(verdict).toContainText(/called “cheap” more often\. Of 100 reviews .* the effect was planted/);
  for (const name of ["Asian and Latin American restaurants", "European restaurants"]) {
    const group = verdict.getByRole("group", { name });
    await expect(group.getByRole("img", { name: /dots of 100/ })).toBeInViewport();
    await expect(group.locator("mark").first()).toBeInViewport();
  }
  await page.waitForLoadState("networkidle");
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(3075);

  for (const fold of await page.locator("main h2 > button").all()) await fold.click();
  await page.waitForLoadState("networkidle");
  await expect(page.getByRole("button", { name: "Copy methods" })).toBeVisible();
  await expect(page.locator("main")).not.toContainText(
    /first words|lexicon|restaurants-lowercase|effective|\bcube\b/i,
  );
});

test("names the cuisine filter that leaves the test one group, and clears it", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: /^Mexican/ }).click();
  await page.waitForURL(/authenticity\?.*cuisine=Mexican/);
  await page.getByRole("link", { name: "The test" }).click();
  const verdict = page.getByRole("region", { name: "The finding" });
  await expect(verdict).toContainText(/Mexican.* no European reviews to compare/);
  await verdict.getByRole("button", { name: /^Clear/ }).click();
  await expect(verdict).toContainText("Of 100 reviews");
});

test("filters by cuisine and by state, and goes back", async ({ page, request }) => {
  const lead = async (query) => {
    const { total } = await api(request, `/api/authenticity?withoutMixed=true&${query}`);
    await expect(
      page.getByText(`${count(total.matches)} of ${count(total.reviews)} reviews, or`),
    ).toBeVisible();
  };
  await page.goto("/authenticity");
  await lead("");
  await page
    .getByRole("figure", { name: "By cuisine", exact: true })
    .getByRole("button", { name: /^Mexican/ })
    .click();
  await lead("cuisine=Mexican");
  const rollup = page.getByRole("table", { name: "State by state, city by city" });
  await rollup.getByRole("button", { name: "Pennsylvania", exact: true }).click();
  await lead("cuisine=Mexican&state=PA");
  await expect(rollup.getByRole("button", { name: "Philadelphia", exact: true })).toBeVisible();
  await page.goBack();
  await lead("cuisine=Mexican");
});

test("shows a bad term's cause at its field", async ({ page }) => {
  await page.goto("/authenticity?terms=soup,*");
  await expect(page.getByLabel("Terms", { exact: true })).toHaveAccessibleDescription(
    /"\*" has no letters or digits/,
  );
});

test("downloads a chart as CSV and as an image, and copies the methods", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/authenticity?preset=narrow");
  const chart = page.getByRole("figure", { name: "By cuisine", exact: true });
  const download = async (control) => {
    const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
    expect(file.suggestedFilename()).toContain("synthetic");
    return readFile(await file.path(), "latin1");
  };
  expect(await download(chart.getByRole("link", { name: "CSV" }))).toMatch(
    /^key,reviews,matches,rate,low,high/,
  );
  expect(await download(chart.getByRole("button", { name: "PNG" }))).toMatch(/^.PNG/);
  await page.getByRole("button", { name: "Copy methods" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "any of *authentic*, *legitimate*",
  );
});

test("leaves out the business that carries a group, names it on other pages, and takes it back", async ({
  page,
  request,
}) => {
  const { rows } = await api(request, "/api/authenticity?by=cuisine&state=PA&withoutMixed=true");
  const { key, carriedBy } = rows.find((row) => row.carriedBy && row.matches > 0 && row.businesses > 1);
  await page.goto(`/authenticity/test?${new URLSearchParams({ state: "PA", a: key, b: "North America" })}`);
  await page.getByRole("button", { name: `Leave out ${carriedBy.name}` }).click();
  const chip = page.getByRole("button", { name: `Remove the filter without ${carriedBy.name}` });
  await expect(chip).toBeVisible();
  await expect(page.getByRole("region", { name: "The finding" })).not.toContainText(
    `one business, ${carriedBy.name}`,
  );

  await page.getByRole("link", { name: "Home", exact: true }).click();
  await page.waitForURL((url) => url.pathname === "/");
  await chip.click();
  await expect(page).not.toHaveURL(/without=/);
});
