import { createHash } from "node:crypto";
import type { Business } from "./business";
import type { Cells } from "./cells";

/** How Google names a place or a review, as in accounts/100/locations/7/reviews/r1. */
export const RESOURCE = /^(?:accounts\/[^/]+\/)?(locations|places)\/([^/]+)(?:\/reviews\/(.+))?$/;

export function idsInResource(cells: Cells): { business?: string; review?: string } {
  if (cells.columns.fields.resource === undefined) return {};
  const [, kind, place, review] = RESOURCE.exec(cells.label("resource") ?? "") ?? [];
  // A location's number is its name too, where the export gives no other.
  return { business: kind === "locations" ? `location-${place}` : place, review };
}

/** Reviews from elsewhere may name their business without giving it an id. */
export function idFromName({ name, address, cityAsWritten, state }: Business): string | null {
  const identity = [name, address, cityAsWritten, state].join("\n");
  return name && createHash("sha256").update(identity).digest("base64url").slice(0, 22);
}
