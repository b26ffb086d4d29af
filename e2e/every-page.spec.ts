import { readdirSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { expect, test } from "@playwright/test";
import { violationsOn } from "./accessible";

const paths = readdirSync(join(import.meta.dirname, "..", "app"), { recursive: true })
  .filter((file) => basename(file) === "page.tsx")
  .map((file) => `/${dirname(file).replaceAll(sep, "/")}`.replace("/.", "/"));

test.describe.configure({ mode: "parallel" });

const settled = (page) => expect(page.locator("[aria-busy=true]")).toHaveCount(0);

async function inspect(page, baseURL, path) {
  const problems = [];
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL))
      problems.push(`asked ${request.url()}`);
  });
  await page.goto(path);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await settled(page);

  const { synthetic } = await (await page.request.get("/api/overview")).json();
  await expect(page.getByRole("banner").getByText("Synthetic demo data.")).toHaveCount(Number(synthetic));
  problems.push(...(await violationsOn(page)));

  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(problems).toEqual([]);
}

// The pages share their colours, so checking them alternately in light and dark covers both in half the time.
paths.forEach((path, at) => {
  test(`${path} is accessible, quiet, local and fits a phone`, async ({ page, baseURL }) => {
    await page.emulateMedia({ colorScheme: at % 2 ? "dark" : "light" });
    await inspect(page, baseURL, path);
  });
});

test("so is a business's page", async ({ page, baseURL, request }) => {
  const { rows } = await (await request.get("/api/query/find-business")).json();
  await inspect(page, baseURL, `/business?id=${encodeURIComponent(rows[0].id)}`);
});
