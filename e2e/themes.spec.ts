import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { violationsOn } from "./accessible";
import { runIn, serveIn } from "./own-server";

// Themes are stored, and the last test restarts and ingests, so these have a server of their own.
test.describe.configure({ mode: "serial" });

const NAME = "Car <b>trouble</b>";
const OF_THEME = new URLSearchParams({ theme: NAME });
const saysIt = (text) => /park/i.test(text);

let folder, server, origin;

const run = (...args) => runIn(folder, ...args);
const api = async (request, name, params) =>
  (await request.get(`${origin}/api/query/${name}?${new URLSearchParams(params)}`)).json();

async function unfold(page, ...titles) {
  for (const name of titles) await page.getByRole("heading", { name }).getByRole("button").click();
}

async function serve() {
  server = await serveIn(folder, "serve");
  ({ origin } = server);
}

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "aftertaste-themes-"));
  await run("demo", "--reviews", "6000");
  await run("ingest", "demo-data");
  await run("train");
  await serve();
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true, force: true });
});

test("makes a theme and teaches it by keyboard", async ({ page, request }) => {
  await page.goto(`${origin}/themes`);
  await page.getByLabel("Name").fill(NAME);
  const words = page.getByLabel("Words", { exact: true });
  await words.fill("zzzqqq");
  await words.press("Enter");
  await expect(words).toHaveAccessibleDescription(/zzzqqq/);
  await words.fill("parking, park");
  await words.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(NAME);
  await expect(page.getByRole("region", { name: "Sentences that it finds" })).toContainText(/park/i);

  const teaching = page.getByRole("region", { name: "Teach it" });
  const asked = teaching.getByRole("blockquote");
  async function answer(key) {
    const text = await asked.textContent();
    await page.keyboard.press(key);
    await expect(asked).not.toHaveText(text);
    return text;
  }
  const yes = await answer("y");
  await answer("s");
  const no = await answer("n");
  const mistake = await answer("y");
  await expect(teaching).toContainText("3 sentences marked");
  await page.keyboard.press("u");
  await expect(asked).toHaveText(mistake);
  await expect(teaching).toContainText("2 sentences marked");

  await words.pressSequentially("ynu");
  await expect(asked).toHaveText(mistake);
  await teaching.getByRole("button", { name: "No", exact: true }).click();
  await expect(teaching).toContainText("3 sentences marked");
  await page.getByRole("button", { name: `Remove the mark on “${mistake}”` }).click();
  await expect(teaching).toContainText("2 sentences marked");
  expect((await api(request, "theme", { name: NAME })).marks).toEqual([
    { text: yes, yes: true },
    { text: no, yes: false },
  ]);
  expect(await violationsOn(page)).toEqual([]);
});

test("runs the test with it, and checks its count", async ({ page, request }) => {
  await page.goto(`${origin}/themes?${OF_THEME}`);
  await page.getByRole("link", { name: "Run the test with it" }).click();
  const opening = "withoutMixed=true&second=cost&secondNegation=ignore";
  const { finding, themes } = await api(request, "authenticity-test", `${OF_THEME}&${opening}`);
  await expect(page.getByRole("region", { name: "The finding" })).toContainText(finding.detail);
  await expect(page.getByRole("note").filter({ hasText: themes[0].note })).toBeVisible();
  await unfold(page, "The words and groups", "Does it depend on how you ask?");
  await expect(page.getByRole("figure", { name: "The robustness chart" })).toContainText(`“${NAME}”`);

  // Judging all of them in the browser would take half a minute, so only the last few are.
  let standing = await api(request, "theme-check", OF_THEME);
  while (standing.judged < standing.goal - 15) {
    for (const { review, text } of standing.next)
      await request.post(`${origin}/api/query/theme-judge`, {
        data: { theme: NAME, review, yes: saysIt(text) },
      });
    standing = await api(request, "theme-check", OF_THEME);
  }
  const { goal } = standing;
  await page
    .getByRole("group", { name: "Among reviews that say" })
    .getByRole("button", { name: "Check the count" })
    .click();
  const check = page.getByRole("dialog", { name: "Check the count" });
  const progress = check.getByRole("progressbar");
  // The demo can repeat a review, and one answer then counts for each copy.
  for (let { judged } = standing; judged < goal; judged = Number(await progress.getAttribute("value"))) {
    await page.keyboard.press(saysIt(await check.getByRole("blockquote").textContent()) ? "y" : "n");
    await check.locator(`progress:not([value="${judged}"])`).waitFor();
  }
  await expect(check).toContainText(`${goal} of ${goal} judged`);
  const checked = await api(request, "theme-check", OF_THEME);
  await expect(check).toContainText(checked.sentence.slice(0, 60));
  await expect(check).toContainText(
    `Rightly counted${Math.round(100 * checked.result.precision.estimate)} in 100`,
  );
  await expect(check.getByRole("table").getByRole("row")).toHaveCount(3);
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("note").filter({ hasText: checked.sentence })).toBeVisible();

  await page.getByRole("link", { name: "Who is called authentic" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Whose reviews mention “${NAME}”?`);
});

test("makes a theme from a sentence, and runs it as the second words from the robustness chart", async ({
  page,
}) => {
  await page.goto(`${origin}/themes`);
  await page.getByLabel("Name").fill("Manners");
  await page.getByRole("radio", { name: "An example sentence" }).check();
  await page.getByRole("textbox", { name: "Sentence" }).fill("The waiter was rude.");
  await page.getByLabel("Count it").selectOption("complaint");
  await page.getByRole("button", { name: "Make the theme" }).click();
  await expect(page.getByRole("region", { name: "Your marks" })).toContainText("The waiter was rude.");

  await page.goto(`${origin}/authenticity/test?secondTerms=cheap`);
  await unfold(page, "The words and groups", "Does it depend on how you ask?");
  await page
    .getByRole("group", { name: "Count those that also say" })
    .getByLabel("Theme")
    .selectOption("Manners");
  await expect(page).toHaveURL(/^(?!.*secondTerms).*secondTheme=Manners/);
  const chart = page.getByRole("figure", { name: "The robustness chart" });
  await chart
    .locator("g")
    .filter({ hasText: "“authentic” or “legitimate”" })
    .filter({ hasText: "the theme “Manners”" })
    .first()
    .dispatchEvent("click");
  await expect(page).toHaveURL(/preset=narrow/);
  await expect(page.getByRole("region", { name: "The finding" })).toContainText("Manners");
});

test("searches by it, and adds a similar word to a search", async ({ page, request }) => {
  await page.goto(`${origin}/search`);
  await page.getByLabel("Theme").selectOption({ label: `${NAME} (yours)` });
  const { total } = await api(request, "reviews", OF_THEME);
  await expect(page.getByRole("heading", { name: `${total.toLocaleString("en-US")} reviews` })).toBeVisible();

  await page.getByRole("searchbox").fill("delicious");
  const [{ word }] = (await api(request, "similar-words", { terms: "delicious" })).rows;
  await page.getByRole("button", { name: `Add “${word}”` }).click();
  await expect(page.getByRole("searchbox")).toHaveValue(`delicious ${word}`);
  await expect(page.getByRole("radio", { name: "Match any" })).toBeChecked();
});

test("still has it after a restart and a new ingest, and exports, deletes and imports it", async ({
  page,
}) => {
  await server?.stop();
  await run("ingest", "demo-data");
  await serve();
  await page.goto(`${origin}/themes`);
  const yours = page.getByRole("region", { name: "Your themes" });
  await expect(yours).toContainText("2 marked sentences");

  const [file] = await Promise.all([
    page.waitForEvent("download"),
    yours.getByRole("button", { name: "Export yours" }).click(),
  ]);
  await yours.getByRole("link", { name: NAME }).click();
  await page.getByRole("button", { name: "Delete the theme" }).click();
  await page.getByRole("button", { name: "Delete it" }).click();
  await expect(yours.getByRole("link")).toHaveText(["Manners"]);

  await page.getByLabel("Import themes").setInputFiles({
    name: file.suggestedFilename(),
    mimeType: "application/json",
    buffer: readFileSync(await file.path()),
  });
  await expect(yours.getByRole("listitem")).toContainText(["Manners", `${NAME}2 marked sentences`]);
});
