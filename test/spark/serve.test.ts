import { chromium, expect as expectPage } from "@playwright/test";
import { beforeAll, expect, inject, it } from "vitest";
import { launchOptions } from "@/scripts/setup/tools/browser.mjs";
import { aftertaste, startServer } from "@/test/command";
import { temporaryFolder } from "@/test/fixture";
import { demoFiles, filesOf, repeated } from "./sources";

const flags = ({ reviews, businesses }) => [
  "--spark",
  inject("spark").url,
  "--reviews",
  reviews,
  "--businesses",
  businesses,
];

let server;
beforeAll(async () => {
  server = await startServer(["serve", ...flags(repeated(demoFiles(3000), 10))], { cwd: temporaryFolder() });
});

const get = async (path) => (await server.get(path)).json();

it("answers from the command", async () => {
  const files = filesOf({ reviews: [{ text: "Legit." }, { text: "Not legit." }] });
  const asked = ["query", "authenticity", "--terms", "legit", "--negation", "ignore", ...flags(files)];
  const { status, stdout } = await aftertaste(asked, { cwd: temporaryFolder() });
  expect([status, JSON.parse(stdout).total]).toEqual([0, { reviews: 2, matches: 1, rate: 0.5 }]);
});

it("counts the cluster's reviews in the overview, and says what needs the local database", async () => {
  expect(await get("/api/overview")).toMatchObject({ counts: { reviews: 30_000 }, synthetic: true });
  for (const path of [
    "/api/reviews?q=soup",
    "/api/model",
    "/api/query/review-totals",
    "/api/authenticity?theme=cheap",
    "/api/authenticity/test?secondTheme=cheap",
  ]) {
    const response = await server.get(path);
    expect([response.status, (await response.json()).error.message]).toEqual([
      409,
      expect.stringContaining("local database"),
    ]);
  }
});

it("makes one job of a new lexicon, and none of another filter or grouping", async () => {
  const before = (await get("/api/spark/jobs")).started;
  for (const rest of ["by=cuisine", "by=year&stars=5", "by=city&from=2018&region=Asia"])
    expect((await get(`/api/authenticity?terms=*authentic*&${rest}`)).total.matches).toBeGreaterThan(0);
  expect(await get("/api/spark/jobs")).toMatchObject({ rows: [], started: before + 1 });
});

it("shows a job's progress on the page, and cancels it", async () => {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    const patient = expectPage.configure({ timeout: 120_000 });
    await page.goto(`${server.origin}/authenticity?terms=*e*,*a*&negation=ignore`);
    const strip = page.getByRole("region", { name: "Spark jobs" });
    await patient(strip).toContainText(/Counting .*\d+ of \d+ tasks/);
    await strip.getByRole("button", { name: /Cancel/ }).click();
    const notice = page.getByRole("alert").filter({ hasText: "The Spark job was cancelled." });
    await patient(notice.first().getByRole("button", { name: "Try again" })).toBeVisible();
  } finally {
    await browser.close();
  }
});
