import { unlisted } from "@/lib/formats/values/lists";
import { isBlank, unwrapped } from "@/lib/formats/values/plain";
import { revived } from "@/lib/formats/values/python";
import type { Cells } from "./cells";

export type User = ReturnType<typeof readUser>;

function countFriends(cells: Cells): number | null {
  const friends = cells.raw("friends");
  if (friends == null) return null;
  if (Array.isArray(friends)) return friends.filter((friend) => !isBlank(friend)).length;
  if (typeof friends !== "string" || /^\d{1,6}(\.0)?$/.test(friends)) return cells.count("friends");
  if (isBlank(friends)) return 0;
  // Only a short list can be empty, and a long one is counted faster than it is parsed.
  const short = friends.length < 30 && unlisted(friends);
  if (Array.isArray(short)) return short.filter((friend) => !isBlank(friend)).length;
  let count = 1;
  for (let at = friends.indexOf(","); at >= 0; at = friends.indexOf(",", at + 1)) count++;
  return count;
}

function eliteYears(cells: Cells): string | null {
  const value = revived(unlisted(cells.raw("elite")));
  if (value == null) return null;
  if (value === "") return "";
  const written = Array.isArray(value) ? value.map(unwrapped).join(",") : String(value);
  const mended = written.replace(/\b20, ?20\b/, "2020");
  if (mended !== written) cells.repaired('The elite year written "20,20" was read as 2020');
  const years = mended.match(/20\d\d/g);
  if (!years) return isBlank(written) ? "" : cells.unreadable("elite", value);
  return [...new Set(years)].sort().join(",");
}

function countCompliments(cells: Cells): number | null {
  const kinds = cells.entries("compliments");
  if (kinds.length === 0) return cells.raw("compliments") ? 0 : null;
  return kinds.reduce((sum, [, value]) => sum + (cells.count("compliments", value) ?? 0), 0);
}

/** In the order of the table's columns. */
export const readUser = (cells: Cells, id: string | null) =>
  [
    id,
    cells.label("name"),
    cells.count("review_count"),
    cells.number("average_stars", 0, 5),
    cells.date("yelping_since"),
    cells.vote("useful"),
    cells.vote("funny"),
    cells.vote("cool"),
    cells.count("fans"),
    countFriends(cells),
    eliteYears(cells),
    countCompliments(cells),
  ] as const;
