import { expect, it } from "vitest";
import { parseEndpoint, TOKEN_VARIABLE } from "./endpoint";

const withToken = { [TOKEN_VARIABLE]: "secret" };

it("reads Spark's connection strings", () => {
  expect(parseEndpoint("sc://spark.example", {})).toMatchObject({
    target: "spark.example:15002",
    secure: false,
  });
  expect(parseEndpoint("sc://[::1]:443/;use_ssl=true;user_id=a%20b;x-cluster-id=1+2", {})).toMatchObject({
    target: "[::1]:443",
    secure: true,
    user: "a b",
    headers: [["x-cluster-id", "1+2"]],
  });
});

it("encrypts whenever a token would leave this machine", () => {
  const secure = (url) => parseEndpoint(url, withToken).secure;
  expect(
    ["sc://localhost", "sc://spark.example/;use_ssl=false", "sc://localhost.example"].map(secure),
  ).toEqual([false, true, true]);
});

it.each(["sc://host/;token=secret", "sc://me:secret@host", "secret", "sc://host:99999/;a=secret"])(
  "refuses %s without repeating it",
  (url) => expect(() => parseEndpoint(url, {})).toThrow(/^--spark (?!.*secret)/),
);
