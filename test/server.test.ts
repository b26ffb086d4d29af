import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, it } from "vitest";
import { openSqlite } from "@/db/driver";
import { questionNamed } from "@/lib/questions/ask";
import { MAX_QUEUE, openPool } from "@/lib/server/pool";
import { aftertaste, getWithHost, startServer } from "./command";
import { ingestRecords, temporaryFolder } from "./fixture";

const HOSTILE = '=HYPERLINK("x") <script>alert(1)</script>, authentic';

let file, server;
beforeAll(async () => {
  ({ file } = await ingestRecords({
    businesses: [{ business_id: "-b_1", name: "@SUM(A1)" }],
    reviews: [{ review_id: "-r1", business_id: "-b_1", text: HOSTILE }],
  }));
  server = await startServer(["serve", "--db", file]);
});

const post = (body) => ({ method: "POST", body });

describe("the API", () => {
  it("gives the same answer as the command", async () => {
    const { stdout } = await aftertaste([
      "query",
      "authenticity",
      "--by",
      "state",
      "--terms=authentic*",
      "--min-reviews",
      "1",
      "--db",
      file,
    ]);
    const answer = await (
      await server.get("/api/authenticity?by=state&terms=authentic*&minReviews=1")
    ).json();
    expect(answer.rows).toMatchObject([{ key: "FL", reviews: 1, matches: 1, rate: 1 }]);
    expect(JSON.parse(stdout)).toEqual(answer);
  });

  it("keeps text from being a formula in CSV, and ids whole", async () => {
    const response = await server.get("/api/query/authenticity-evidence?format=csv");
    expect(response.headers.get("content-type")).toContain("text/csv");
    expect(parse(await response.text(), { columns: true })).toMatchObject([
      { id: "-r1", businessId: "-b_1", business: "'@SUM(A1)", text: `'${HOSTILE}` },
    ]);
  });

  it("says which filters a route does not apply", async () => {
    const response = await server.get("/api/overview?state=FL");
    expect(response.headers.get("x-ignored-filters")).toBe("state");
    expect(await response.json()).toMatchObject({ counts: { reviews: 1 }, ignoredFilters: ["state"] });
  });

  it.each([
    ["/api/authenticity?by=colour", {}, 400, "by: "],
    ["/api/authenticity?by=state&by=city", {}, 400, "by: "],
    ["/api/authenticity?limit=-1", {}, 400, "limit: must be a whole number"],
    ["/api/authenticity?limit=", {}, 400, "limit: must be a whole number"],
    ["/api/authenticity?format=xml", {}, 400, "format: "],
    ["/api/authenticity?constructor=1", {}, 400, "constructor"],
    ["/api/overview?colour=red", {}, 400, '"colour"'],
    ["/api/query?colour=red", {}, 400, "colour"],
    ["/api/query/nothing", {}, 404, 'no question named "nothing"'],
    ["/api/nothing", {}, 404, "no route"],
    ["/api/overview", post("{}"), 405, "takes GET"],
    ["/api/predict", post("{"), 400, "not JSON"],
    ["/api/predict", post("[]"), 400, "must be a JSON object"],
    ["/api/predict", post(`{"text":${"[".repeat(50)}${"]".repeat(50)}}`), 400, "nests deeper"],
    ["/api/predict", post(JSON.stringify({ text: "x".repeat(9 * 2 ** 20) })), 400, "limit of 8 MB"],
  ])("refuses request %# to %s with its cause", async (path, init, status, cause) => {
    const response = await server.get(path, init);
    expect([response.status, (await response.json()).error.message]).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  });

  it("answers 503 once its queue is full, and other views meanwhile", async () => {
    const pool = openPool(file);
    const ask = (name) => pool.answer(questionNamed(name), {}, new AbortController().signal);
    const flood = Promise.allSettled(Array.from({ length: MAX_QUEUE + 20 }, () => ask("authenticity")));
    expect(JSON.parse((await ask("overview")).body).counts.reviews).toBe(1);
    const statuses = (await flood).map((outcome) => outcome.reason?.status ?? 200);
    expect(new Set(statuses)).toEqual(new Set([200, 503]));
    await pool.close();
  });
});

describe("the server", () => {
  it("refuses a foreign Host header, on pages and routes", async () => {
    for (const path of ["/data", "/api/overview"]) {
      expect((await getWithHost(server, path, "example.test")).status).toBe(403);
      expect((await getWithHost(server, path, `localhost:${server.port}`)).status).toBe(200);
    }
  });

  it("sends a policy under which only its own scripts run", async () => {
    const response = await server.get("/");
    const [, nonce] = /default-src 'self'; script-src 'self' 'nonce-([^']+)';/.exec(
      response.headers.get("content-security-policy"),
    );
    const scripts = (await response.text()).match(/<script[^>]*>/g);
    expect(scripts.length).toBeGreaterThan(0);
    expect(scripts.filter((tag) => !tag.includes(nonce))).toEqual([]);
  });

  it("never writes to the database", async () => {
    const before = readFileSync(file);
    await server.get("/api/authenticity/test?terms=script");
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  it("asks for its token when it listens on another address", async () => {
    // Linux answers on all of 127.0.0.0/8; elsewhere a token from the environment takes the same path.
    const linux = process.platform === "linux";
    const shared = await startServer(["serve", "--db", file, ...(linux ? ["--host", "127.0.0.2"] : [])], {
      env: linux ? {} : { AFTERTASTE_TOKEN: "YOUR_TOKEN" },
    });
    const token = new URL(shared.address).searchParams.get("token");
    const status = async (headers, path = "/api/overview") => (await shared.get(path, { headers })).status;
    expect([
      await status({}),
      await status({}, "/"),
      await status({ authorization: "Bearer wrong" }),
    ]).toEqual([401, 401, 401]);
    expect(await status({ authorization: `Bearer ${token}` })).toBe(200);
    const [cookie] = (await fetch(shared.address, { redirect: "manual" })).headers
      .get("set-cookie")
      .split(";");
    expect(await status({ cookie })).toBe(200);
    if (linux) expect(shared.output.stderr).toContain("forbid showing its data to the public");
    shared.stop();
  });

  it("names a busy port", async () => {
    const { status, stderr } = await aftertaste(["serve", "--db", file, "--port", server.port]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Port ${server.port} is already in use`)]);
  });

  it.each([
    ["missing", () => {}, "There is no database"],
    [
      "someone else's",
      (path) => openSqlite(path).exec("CREATE TABLE notes (text)").close(),
      "not an Aftertaste database",
    ],
    ["cut short", (path) => writeFileSync(path, readFileSync(file).subarray(0, 40_000)), "is damaged"],
    [
      "newer",
      (path) => {
        copyFileSync(file, path);
        openSqlite(path).exec("PRAGMA user_version = 999").close();
      },
      "made by a newer Aftertaste",
    ],
  ])("says plainly that a database is %s", async (_, make, message) => {
    const path = join(temporaryFolder(), "other.db");
    make(path);
    const { status, stderr } = await aftertaste(["serve", "--db", path, "--port", "0"]);
    expect([status, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(message)]]);
  });
});
