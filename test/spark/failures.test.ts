import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect as dial, createServer } from "node:net";
import { join } from "node:path";
import { afterEach, expect, inject, it, vi } from "vitest";
import { ask } from "@/lib/questions/ask";
import { connect } from "@/lib/spark/connect/client";
import { parseEndpoint, TOKEN_VARIABLE } from "@/lib/spark/connect/endpoint";
import { sqlPlan } from "@/lib/spark/connect/protocol";
import { Session } from "@/lib/spark/connect/session";
import { CACHE_VARIABLE } from "@/lib/spark/engine/count-job";
import { temporaryFolder } from "@/test/fixture";
import { demoFiles, filesOf, onSpark, repeated } from "./sources";

afterEach(() => vi.unstubAllEnvs());

function fileWith(text, name = "reviews.json") {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, text);
  return path;
}

const GOOD = '{"business_id":"b1","stars":4,"text":"Fine."}\n';

it.each([
  ["a missing path", () => join(temporaryFolder(), "absent"), /--reviews: .*absent was not found/],
  ["an empty file", () => fileWith(""), /holds no records/],
  ["CSV", () => fileWith("stars,text\n4,Fine\n"), /is neither Parquet nor JSON/],
  ["Parquet without its footer", () => fileWith("PAR1\u0015\u0004 and no more"), /or it is cut off/],
  ["the wrong table", () => filesOf({}).businesses, /does not hold reviews: it has no column text/],
  [
    "a file system that Spark lacks",
    () => "nosuch:///reviews",
    /--reviews: .*No FileSystem for scheme "nosuch"/,
  ],
  [
    "a file that is cut off",
    () => fileWith(`${GOOD}{"business_id":"b1","sta`),
    /job failed: .*reviews\.json/,
  ],
  [
    "stars out of range",
    () => fileWith(GOOD.replace("4", '9,"review_id":"r9"')),
    /r9 does not have 1 to 5 stars/,
  ],
])("names the cause for %s", async (_, reviews, message) => {
  await expect(onSpark({ ...filesOf({}), reviews: reviews() })).rejects.toThrow(message);
});

it.each([
  ["", /refused access .*Put the token in SPARK_CONNECT/],
  ["not-the-secret", /^(?!.*not-the-secret).*refused access .*Check the token/],
])("says that the token %j is refused, without repeating it", async (token, message) => {
  vi.stubEnv(TOKEN_VARIABLE, token);
  await expect(onSpark(filesOf({}))).rejects.toThrow(message);
});

it("takes quotes, SQL and patterns in terms, forms, ids and paths as plain text", async () => {
  const id = `b'1"); -- \\ \${env:HOME} :p0`;
  const review = { business_id: id, stars: 5, text: "x' OR 1=1 --", date: "soon" };
  const spark = await onSpark({
    businesses: filesOf({ businesses: [{ business_id: id }] }).businesses,
    reviews: fileWith(`${JSON.stringify(review)}\n${GOOD}`, "it's a; file.json"),
  });
  const found = await spark.ask("authenticity-evidence", { terms: "x' OR 1=1 --,(f|.)+", state: "FL" });
  expect(found.rows).toMatchObject([{ businessId: id, text: review.text, date: null }]);
  expect((await spark.ask("authenticity-evidence", { terms: "fine", form: "f.+|')" })).total).toBe(0);
});

it("reports a job that fails later, and does not remember the failure", async () => {
  const files = filesOf({});
  const spark = await onSpark(files);
  const saved = readFileSync(files.reviews);
  rmSync(files.reviews);
  await expect(spark.ask("authenticity", { terms: "fine" })).rejects.toThrow(/job failed: .*does not exist/i);
  writeFileSync(files.reviews, saved);
  expect((await spark.ask("authenticity", { terms: "fine" })).total.matches).toBe(1);
});

it("carries on after the server has dropped its session", async () => {
  const client = await connect(parseEndpoint(inject("spark").url));
  const execute = vi.spyOn(client, "execute");
  const session = new Session(client);
  await session.prepare(sqlPlan("CREATE TEMP VIEW one AS SELECT 7 AS value"));
  await client.release(execute.mock.calls[0][0]);
  expect(await session.rows(sqlPlan("SELECT * FROM one"))).toEqual([{ value: 7 }]);
  await session.close();
});

it("gets every row once when the connection drops before and during a job's results", async () => {
  const sockets = new Set();
  let [connections, relayed] = [0, 0];
  const relay = createServer((near) => {
    const far = dial(Number(new URL(inject("spark").url).port), "127.0.0.1");
    connections++;
    far.on("data", ({ length }) => (relayed += length) > 1e6 && connections === 2 && drop());
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(one);
      one.on("error", () => {}).pipe(other);
    }
  }).listen(0, "127.0.0.1");
  const drop = () => sockets.forEach((socket) => socket.destroy());
  await once(relay, "listening");
  const session = new Session(await connect(parseEndpoint(`sc://127.0.0.1:${relay.address().port}`)));
  const watcher = { signal: new AbortController().signal, onTasks: () => connections === 1 && drop() };
  // Each row is hashed many times, so that the job reports progress before its rows.
  const plan = sqlPlan(
    "SELECT CAST(id AS INT) AS id, sha2(repeat(CAST(id AS STRING), 100), 256) AS hash FROM range(0, 100000, 1, 4)",
  );
  const rows = await session.rows(plan, watcher);
  await session.close();
  relay.close();
  expect(connections).toBe(3);
  expect([rows.length, rows.every(({ id }, at) => id === at)]).toEqual([100_000, true]);
});

it("refuses counts that outgrow the cache", async () => {
  vi.stubEnv(CACHE_VARIABLE, "1");
  const text = Array.from({ length: 60_000 }, (_, at) => `e${at}`).join(" ");
  const spark = await onSpark(filesOf({ reviews: [{ text }] }));
  await expect(spark.ask("authenticity", { terms: "e*" })).rejects.toThrow("over the limit of 1 MB");
});

it("shares one job among requests, and stops it on the cluster once all have gone", async () => {
  const spark = await onSpark(repeated(demoFiles(3000), 20));
  const logged = () => readFileSync(inject("spark").log, "utf8");
  const [before, started] = [logged().length, spark.jobs.started];
  const slow = {
    terms: "*e*,*a*",
    negation: "ignore",
    secondTerms: "*o*",
    secondNegation: "ignore",
    scope: "sentence",
  };
  const readers = new AbortController();
  const answers = ["cuisine", "year"].map((by) =>
    ask(spark.sourceFor(readers.signal), "authenticity", { ...slow, by }).catch((error) => error.message),
  );
  await vi.waitUntil(() => spark.jobs.list()[0]?.total > 0, { timeout: 60_000 });
  readers.abort();
  expect(await Promise.all(answers)).toEqual(Array(2).fill("The Spark job was cancelled."));
  expect(spark.jobs.started).toBe(started + 1);
  await vi.waitFor(() => expect(logged().slice(before)).toMatch(/Killing all running tasks/), {
    timeout: 10_000,
  });
});
