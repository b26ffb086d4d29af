import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statfsSync } from "node:fs";
import { request } from "node:http";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { startServer } from "@/test/command";
import { ingestRecords } from "@/test/fixture";
import { Loading } from "./loading";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, statfsSync: vi.fn(fs.statfsSync) };
});

const SMALL = "text,stars\nThe soup was lovely.,5\nThe bread was stale.,2\n";
const LONG = `text,stars\n${"The soup was lovely but the bread was stale.,3\n".repeat(300_000)}`;

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

let db, before, server;
beforeAll(async () => {
  ({ file: db } = await ingestRecords({ businesses: [{}], reviews: [{}] }));
  before = readFileSync(db);
  server = await startServer(["serve", "--db", db]);
});

const beside = () => readdirSync(dirname(db));
function expectUntouched() {
  expect(beside()).toEqual(["test.db"]);
  expect(readFileSync(db).equals(before)).toBe(true);
}

const post = (step, body, headers = {}) =>
  server.get(`/api/load/${step}`, { method: "POST", headers, body: JSON.stringify(body) });
const send = (id, body) => server.get(`/api/load/file?id=${id}&file=0`, { method: "POST", body });
const begin = async (name, size) => (await (await post("begin", { files: [{ name, size }] })).json()).load.id;

const reaches = (phase) =>
  until(async () => {
    const { load } = await (await server.get("/api/load")).json();
    expect(load.phase).toBe(phase);
    return load;
  });

async function upload(content, name = "reviews.csv") {
  const id = await begin(name, Buffer.byteLength(content));
  expect((await send(id, content)).status).toBe(200);
  return id;
}

/** Leaves a load at work on its draft, and gives its process. */
async function startLongLoad() {
  const id = await upload(LONG);
  await post("start", { id, mode: "replace" });
  await until(() => expect(existsSync(`${db}.ingesting/draft`)).toBe(true));
  return { id, pid: Number(execFileSync("pgrep", ["-P", String(server.child.pid)])) };
}

describe("the guards", () => {
  it.each([
    { origin: "http://elsewhere.test" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "same-origin", origin: "http://elsewhere.test" },
    { "sec-fetch-site": "none", origin: "http://elsewhere.test" },
  ])("refuse any change that comes with %j", async (headers) => {
    for (const path of ["/api/load/begin", "/api/load/file", "/api/predict", "/api/nothing", "/data"])
      for (const method of ["POST", "PUT", "DELETE"])
        expect((await server.get(path, { method, headers, body: "{}" })).status, path).toBe(403);
    expect((await server.get("/api/overview", { headers })).status).toBe(200);
  });

  it("let through programs and the server's own pages", async () => {
    const proxied = { origin: "https://front.test", "x-forwarded-host": "front.test" };
    for (const headers of [{}, { origin: server.origin }, { "sec-fetch-site": "same-origin" }, proxied])
      expect((await post("cancel", { id: "none" }, headers)).status).toBe(404);
  });

  it.each([
    [[{ name: "a", size: 20e9 + 1 }], "the limit is 20.0 GB"],
    [Array(5001).fill({ name: "a", size: 1 }), "the limit is 5,000"],
  ])("refuse too much before any of it is sent", async (files, message) => {
    const response = await post("begin", { files });
    expect([response.status, (await response.json()).error.message]).toEqual([
      413,
      expect.stringContaining(message),
    ]);
    expectUntouched();
  });

  it("keep loading off on a shared server, unless a flag allows it", async () => {
    const options = { env: { AFTERTASTE_TOKEN: "secret" } };
    const headers = { authorization: "Bearer secret" };
    const statuses = [[], ["--allow-loading"]].map(async (flags) => {
      const shared = await startServer(["serve", "--db", db, "--host", "127.0.0.2", ...flags], options);
      const { off } = await (await shared.get("/api/load", { headers })).json();
      const tries = ["cancel?id=x", "file?id=x&file=0"].map((step) =>
        shared.get(`/api/load/${step}`, { method: "POST", headers, body: "{}" }),
      );
      const answers = await Promise.all(tries);
      shared.stop();
      return [off, ...answers.map(({ status }) => status)];
    });
    expect(await Promise.all(statuses)).toEqual([
      [expect.stringContaining("loading is off"), 403, 403],
      [undefined, 404, 404],
    ]);
  });

  it("are documented with the routes", async () => {
    const { paths } = await (await server.get("/api/openapi.json")).json();
    const manual = readFileSync("docs/api.md", "utf8");
    for (const step of ["", "/begin", "/file", "/preview", "/start", "/cancel"]) {
      expect(Object.values(paths[`/api/load${step}`])[0].responses).toHaveProperty("403");
      expect(manual).toContain(`/api/load${step}`);
    }
  });
});

describe("the old data stays whole, with nothing beside it,", () => {
  it("after a cancel", async () => {
    const { id } = await startLongLoad();
    expect((await post("begin", { files: [{ name: "a", size: 1 }] })).status).toBe(409);
    expect(await (await post("cancel", { id })).json()).toMatchObject({ load: null });
    expectUntouched();
  });

  it("after the load's process is killed", async () => {
    const { id, pid } = await startLongLoad();
    process.kill(pid, "SIGKILL");
    expect((await reaches("ready")).refusal.message).toContain("Nothing was changed");
    expect(beside()).not.toContain("test.db.ingesting");
    await post("cancel", { id });
    expectUntouched();
  });

  it("after an upload is cut off", async () => {
    const id = await begin("reviews.csv", 1000);
    const url = `${server.origin}/api/load/file?id=${id}&file=0`;
    const half = request(url, { method: "POST", headers: { "content-length": 1000 } }).on("error", () => {});
    half.write(SMALL);
    await until(() => expect(readFileSync(`${db}.uploads/0`, "utf8")).toBe(SMALL));
    half.destroy();
    await reaches("failed");
    expectUntouched();
  });

  it.each([5, 500])("after a file that is not the %i bytes announced", async (size) => {
    expect((await send(await begin("reviews.csv", size), SMALL)).status).toBe(400);
    expectUntouched();
  });

  it("when nobody has said to replace it", async () => {
    const id = await upload(SMALL);
    await post("start", { id });
    expect(await reaches("ready")).toMatchObject({
      refusal: { message: expect.stringContaining("Real data is loaded") },
      preview: { loaded: { reviews: 1 } },
    });
    await post("cancel", { id });
    expectUntouched();
  });

  it("when the page has gone from the preview", async () => {
    const loading = new Loading({ db, onLoaded() {}, patienceMilliseconds: 100 });
    await loading.begin([{ name: "reviews.csv", size: SMALL.length }]);
    await loading.receive(loading.status().load.id, 0, Readable.from([Buffer.from(SMALL)]));
    await until(expectUntouched);
  });

  it("when the disk has no room for the files, or for their database, or fills up", async () => {
    const loading = new Loading({ db, onLoaded() {} });
    const free = (bavail) => statfsSync.mockReturnValue({ bavail, bsize: 1e6, blocks: 1e6 });
    const files = [{ name: "reviews.csv", size: 100e6 }];
    async function receive(chunks) {
      await loading.begin(files);
      await loading.receive(loading.status().load.id, 0, chunks);
    }
    free(50);
    await expect(loading.begin(files)).rejects.toThrow("needs about 100 MB");
    free(150);
    await expect(receive([Buffer.from(LONG.slice(0, 1e5))])).rejects.toThrow(
      /about 300 MB.*Free some space on/s,
    );
    expectUntouched();
    free(1000);
    function* filling() {
      yield Buffer.from(SMALL);
      throw Object.assign(new Error(), { code: "ENOSPC", syscall: "write" });
    }
    await expect(receive(filling())).rejects.toThrow("disk may be full");
    statfsSync.mockReset();
    expectUntouched();
  });

  it("after the server is killed and started again", async () => {
    await startLongLoad();
    server.child.kill("SIGKILL");
    // The load's process shares the server's output, which closes only when both have ended.
    await once(server.child, "close");
    expect(beside()).toContain("test.db.uploads");
    server = await startServer(["serve", "--db", db]);
    expectUntouched();
  });
});

it("leads a refusal back to its setting, loads without a second upload, and uses a name only as a label", async () => {
  const name = "../../state=PA/escape.csv";
  const id = await upload(`${SMALL}A cell too many.,4,x\n`, name);
  expect(readdirSync(`${db}.uploads`)).toEqual(["0"]);
  await post("start", { id, mode: "replace" });
  const { refusal } = await reaches("ready");
  expect(refusal.settings).toEqual(["skipBadRows"]);
  expect(refusal.message).toMatch(/escape\.csv, line 4/);
  expect(refusal.message).not.toContain("--");

  await post("start", { id, mode: "replace", skipBadRows: true, business: "Tin Wok" });
  expect((await reaches("done")).outcome).toMatchObject({
    report: { sources: [{ file: name, records: 2 }] },
    business: { name: "Tin Wok" },
    untrained: expect.stringContaining("too few reviews"),
  });
  expect((await (await server.get("/api/overview")).json()).counts.reviews).toBe(2);
  expect(beside()).toEqual(["test.db"]);
});

it("removes an upload when the server is stopped", async () => {
  await upload(SMALL);
  server.stop();
  await once(server.child, "close");
  expect(beside()).toEqual(["test.db"]);
});
