import { expect, it } from "vitest";
import { catalogue } from "./ask";
import { openApi } from "./openapi";

const { paths } = openApi();

it("documents every question at its own route, with its parameters and filters", () => {
  for (const { name, path = `/api/query/${name}`, method = "GET", params, filters } of catalogue) {
    const operation = paths[path]?.[method.toLowerCase()];
    expect(operation?.operationId, path).toBe(name);
    const inBody = Object.keys(operation.requestBody?.content["application/json"].schema.properties ?? {});
    expect([...inBody, ...operation.parameters.map(({ name }) => name)].sort(), path).toEqual(
      [...new Set([...Object.keys(params.shape), ...filters, "format"])].sort(),
    );
  }
});

it("documents every route of the contract", () => {
  const stock = ["review-totals", "top-rated", "influencers", "influencer-favourites", "users-by-average"];
  const routes = [
    "overview",
    "query",
    "reviews",
    "authenticity",
    "authenticity/test",
    "predict",
    "model",
    "openapi.json",
  ];
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(
      [...routes, ...stock.map((name) => `query/${name}`)].map((route) => `/api/${route}`),
    ),
  );
});
