import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { aftertaste, startServer } from "@/test/command";
import { ingestRecords } from "@/test/fixture";
import FIELDS from "@/test/upgrade/format-1-fields.json";
import RELEASED from "./released-0.1.0.json";

// Commit 07e0d62 gave that file: each command's usage and flags from its help, and each route's parameters from its
// OpenAPI document. test/upgrade asks a database of that release for the same fields as are looked up here.

/** An argument may be called something else. */
const shapeOf = (usage) => usage.replace(/<.*?>/g, "<>").replace(/\[\w+/g, "[");

describe.each(Object.entries(RELEASED.commands))("the command %s", (name, { usage, flags }) => {
  it("takes its arguments and flags, with the same defaults", async () => {
    const help = (await aftertaste(["help", name])).stdout;
    expect(shapeOf(help.split("\n")[0])).toBe(shapeOf(usage));
    const entries = help.split(/\n(?= {2}-)|\n\n/).map((entry) => entry.trim().replace(/\s+/g, " "));
    for (const [flag, usual] of Object.entries(flags)) {
      const entry = entries.find((each) => shapeOf(each).startsWith(`${shapeOf(flag)} `));
      expect(entry, flag).toBeDefined();
      if (usual) expect(entry, flag).toContain(usual);
    }
  });
});

let document;
beforeAll(async () => {
  const { file } = await ingestRecords({ reviews: [{}] });
  const server = await startServer(["serve", "--db", file], { cwd: join(file, "..") });
  document = await (await server.get("/api/openapi.json")).json();
});

/** The ways in which a parameter takes less than it did, or does something else when it is left out. */
function narrowings(before, now) {
  if (!now) return ["is gone"];
  const beyond = (limit, sign) => now[limit] !== undefined && !(sign * now[limit] >= sign * before[limit]);
  return [
    ...["type", "default"].filter((key) => JSON.stringify(before[key]) !== JSON.stringify(now[key])),
    ...["maximum", "maxLength", "maxItems"].filter((limit) => beyond(limit, 1)),
    ...["minimum", "minLength", "minItems"].filter((limit) => beyond(limit, -1)),
    ...(now.enum ? (before.enum ?? ["any value"]).filter((value) => !now.enum.includes(value)) : []),
    ...(before.items ? narrowings(before.items, now.items) : []),
  ];
}

/** As test/upgrade/fields.ts names those of an answer. */
function fieldsIn({ anyOf = [], items, properties = {}, additionalProperties }, path = "") {
  return [
    ...anyOf.flatMap((option) => fieldsIn(option, path)),
    ...(additionalProperties ? [`${path}.*`] : []),
    ...(items ? fieldsIn(items, `${path}[]`) : []),
    ...Object.entries(properties).flatMap(([name, schema]) => {
      const own = path ? `${path}.${name}` : name;
      return [own, ...fieldsIn(schema, own)];
    }),
  ];
}

it.each(Object.entries(RELEASED.routes))(
  "%s takes what it took, and gives the fields that it gave",
  (route, released) => {
    const [method, path] = route.split(" ");
    const { operationId, parameters, requestBody, responses } = document.paths[path][method.toLowerCase()];
    const body = requestBody?.content["application/json"].schema;
    const now = {
      ...body?.properties,
      ...Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    };
    const required = [
      ...(body?.required ?? []),
      ...parameters.flatMap(({ name, required }) => (required ? name : [])),
    ];
    expect(released.required).toEqual(expect.arrayContaining(required));
    expect(
      Object.entries(released.parameters).flatMap(([name, before]) =>
        narrowings(before, now[name]).map((how) => `${name}: ${how}`),
      ),
    ).toEqual([]);

    const { $ref } = responses[200].content["application/json"].schema;
    const described = fieldsIn(document.components.schemas[$ref.split("/").at(-1)]);
    const isDescribed = (field) =>
      described.some(
        (each) => each === field || (each.endsWith(".*") && field.startsWith(each.slice(0, -1))),
      );
    expect((FIELDS[operationId]?.fields.split(" ") ?? []).filter((field) => !isDescribed(field))).toEqual([]);
  },
);
