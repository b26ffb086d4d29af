import { address } from "@/components/query/address";
import type { Operation } from "@/lib/server/openapi";

const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** A route's example as an address and as a shell command. A required id is filled with a loaded business's. */
export function exampleOf(
  origin: string,
  path: string,
  { parameters, requestBody }: Operation,
  id: string | undefined,
) {
  const values = parameters.map(({ name, example, required }) => [
    name,
    example ?? (required && name === "id" ? id : null),
  ]);
  const url = address(path, Object.fromEntries(values));
  const json = requestBody?.content["application/json"];
  const post = json
    ? ` -H 'content-type: application/json' -d ${quoted(JSON.stringify(json.example))}`
    : requestBody
      ? " -X POST -T reviews.csv"
      : "";
  return { url, command: `curl ${quoted(origin + url)}${post}` };
}
