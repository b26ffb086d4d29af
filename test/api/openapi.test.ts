import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv/dist/2020";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { packageRoot } from "@/db/package-root";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { writeDemo } from "@/lib/demo/demo";
import { catalogue } from "@/lib/questions/ask";
import { startServer } from "@/test/command";
import { temporaryFolder } from "@/test/fixture";

const TOKEN = "a-token-for-the-tests";
const REVIEWS = 2500;

/** The document lets answers gain fields. Here they may not, so that it must name every one. */
const closed = (_, value) =>
  value?.type === "object" && value.properties && !value.additionalProperties
    ? { ...value, additionalProperties: false }
    : value;

let server, document, business;
const ajv = new Ajv({ strict: false });
const call = (path, init) =>
  server.get(path, { ...init, headers: { authorization: `Bearer ${TOKEN}`, ...init?.headers } });

beforeAll(async () => {
  const db = join(temporaryFolder(), "api.db");
  await ingest({ paths: writeDemo({ out: temporaryFolder(), reviews: REVIEWS }), db });
  await train({ db });
  server = await startServer(["serve", "--db", db], { env: { AFTERTASTE_TOKEN: TOKEN } });
  document = await (await call("/api/openapi.json")).json();
  ajv.addSchema(JSON.parse(JSON.stringify({ components: document.components }), closed), "api");
  [{ id: business }] = (await (await call("/api/query/find-business?sort=reviews")).json()).rows;
});

/** How a response departs from what the document says of its status. */
async function departures(operation, response) {
  const described = operation.responses[response.status];
  if (!described) return [`${response.status} is not described`];
  const validate = ajv.getSchema(`api${described.content["application/json"].schema.$ref}`);
  validate(await response.json());
  return (validate.errors ?? []).map(
    ({ instancePath, message, params }) => `${instancePath} ${message} ${params.additionalProperty ?? ""}`,
  );
}

it("documents every question at its own route, with its parameters and filters", () => {
  for (const { name, path = `/api/query/${name}`, method = "GET", params, filters } of catalogue) {
    const operation = document.paths[path]?.[method.toLowerCase()];
    expect(operation?.operationId, path).toBe(name);
    const inBody = Object.keys(operation.requestBody?.content["application/json"].schema.properties ?? {});
    expect([...inBody, ...operation.parameters.map(({ name }) => name)].sort(), path).toEqual(
      [...new Set([...Object.keys(params.shape), ...filters, "format"])].sort(),
    );
  }
});

it("describes what each route answers, in every grouping, and with few reviews or none", async () => {
  const faults = new Set();
  const refused = new Set();
  for (const [path, { get, post }] of Object.entries(document.paths)) {
    const operation = get ?? post;
    const named = (wanted) => operation.parameters.find(({ name }) => name === wanted);
    const examples = operation.parameters.flatMap(({ name, example }) =>
      example === undefined ? [] : [[name, example]],
    );
    const ways = [
      {},
      ...(named("key") ? [] : (named("by")?.schema.enum ?? []).map((by) => ({ by }))),
      ...(named("state") ? [{ state: "nowhere" }] : []),
      ...(named("from") ? [{ from: "2099" }, { from: "2019-06-01", to: "2019-06-20" }] : []),
    ];
    let answered = false;
    for (const way of ways) {
      const query = new URLSearchParams({
        ...(named("id") && { id: business }),
        ...Object.fromEntries(examples),
        ...way,
      });
      const body = JSON.stringify(post?.requestBody.content["application/json"]?.example);
      const response = await call(`${path}?${query}`, { method: post ? "POST" : "GET", body });
      answered ||= response.ok;
      for (const fault of await departures(operation, response)) faults.add(`${path} ${fault}`);
    }
    if (!answered) refused.add(operation.operationId);
  }
  expect([...faults]).toEqual([]);
  // These need the id of a load, which no example can know.
  expect([...refused]).toEqual(["load-preview", "load-start", "load-cancel", "load-file"]);
});

it("describes the token, and the refusals that come before any route", async () => {
  expect(document.components.securitySchemes.token).toMatchObject({ type: "http", scheme: "bearer" });
  const { post } = document.paths["/api/predict"];
  const responses = [
    await server.get("/api/predict", { method: "POST" }),
    await call("/api/predict", { method: "POST", headers: { origin: "http://elsewhere.example" } }),
  ];
  expect(responses.map(({ status }) => status)).toEqual([401, 403]);
  for (const response of responses) expect(await departures(post, response)).toEqual([]);
});

it("gives a generated client that passes the compiler, and calls the main routes", async () => {
  mkdirSync(join(packageRoot, ".cache"), { recursive: true });
  // Inside the checkout, where the client's library can be found.
  const folder = mkdtempSync(join(packageRoot, ".cache", "client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "api.d.mts"), astToString(await openapiTS(document)));
  const source = join(folder, "client.mts");
  copyFileSync(join(import.meta.dirname, "client.mts"), source);
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: ["node"],
  };
  const program = ts.createProgram([source], options);
  expect(
    ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
  program.emit();
  const printed = execFileSync(process.execPath, [join(folder, "client.mjs"), server.origin, TOKEN], {
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual({
    reviews: REVIEWS,
    byStars: REVIEWS,
    topRated: 2,
    found: expect.stringMatching(/^authentic$/i),
    table: [2, 2],
    stars: [5, 1],
    confusion: 5,
    refusal: "by",
  });
});
