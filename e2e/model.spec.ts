import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";

const PRAISE = "Absolutely delicious food and wonderful, friendly service. The best place in town!";
const BLAME = "Terrible, cold food and a rude waiter. The worst place in town, never again.";

test("pastes a review, edits it, and sees the rating and its reasons follow", async ({ page }) => {
  await page.goto("/predict");
  const review = page.getByLabel("Your review");
  const prediction = page.getByRole("region", { name: "Prediction" });
  const reasons = page.getByRole("region", { name: "Why this rating" });
  await expect(reasons).toBeVisible();

  await review.fill(PRAISE);
  await expect(prediction.getByRole("heading")).toContainText(/^(4\.\d|5\.0) stars/);
  await expect(reasons.getByText("delicious", { exact: true })).toHaveAttribute("title", /^\+/);

  await review.press("ControlOrMeta+End");
  await review.pressSequentially(" Awful soup.");
  await expect(reasons.getByRole("listitem").last()).toHaveText(/^−[\d.]+\s*Awful soup\.$/);

  await review.fill(BLAME);
  await expect(prediction.getByRole("heading")).toContainText(/^1\.\d stars/);
  await expect(page.getByRole("list", { name: "It complains about" })).toContainText("Rude staff");

  await review.fill("We came on a Tuesday.");
  await expect(prediction.getByRole("heading")).toHaveText("Can’t tell");

  await review.fill("Еда была очень вкусной");
  await expect(prediction.getByRole("heading")).toHaveText("Not scored");
  await expect(reasons).toBeHidden();

  await review.fill("a".repeat(10_001));
  await expect(page.getByText("the limit is 10,000")).toBeVisible();
});

test("scores a file and saves a CSV", async ({ page }) => {
  await page.goto("/predict");
  await expect(page.getByRole("region", { name: "Why this rating" })).toBeVisible();
  const saved = page.waitForEvent("download");
  const buffer = Buffer.from(`${PRAISE}\n${BLAME}\n`);
  await page
    .getByLabel("File of reviews")
    .setInputFiles({ name: "mine.txt", mimeType: "text/plain", buffer });
  const lines = (await readFile(await (await saved).path(), "utf8")).trim().split("\n");
  expect(lines.map((line) => line.split(",")[8])).toEqual(["band", "high", "low"]);
});

test("opens a cell of the filtered matrix, and changes the classes", async ({ page, request }) => {
  const { confusion } = await (await request.get("/api/model?cuisine=Italian")).json();
  const count = confusion[3][4].toLocaleString("en-US");
  await page.goto("/model?cuisine=Italian");
  const matrix = page.getByRole("figure", { name: "Confusion matrix" });
  await matrix.getByRole("button", { name: `4 stars, 5 stars: ${count}`, exact: true }).click();

  const drawer = page.getByRole("dialog", { name: "Rated 4 stars, predicted 5 stars" });
  await expect(drawer.getByText(new RegExp(`^${count} (synthetic )?reviews`))).toBeVisible();
  await expect(drawer.getByRole("article").first()).toContainText("4 stars, expected");
  await page.keyboard.press("Escape");

  await matrix.getByRole("radio", { name: "3 classes" }).check();
  await matrix.getByRole("radio", { name: "shares" }).check();
  await expect(page).toHaveURL(/^(?=.*classes=3)(?=.*cells=shares)/);
  await page.reload();
  await expect(matrix.getByRole("button", { name: /^neutral, neutral: \d+%$/ })).toBeVisible();
  await expect(page.getByRole("figure", { name: "Feature importance" })).toContainText(
    "Mean tone of reviews",
  );
});
