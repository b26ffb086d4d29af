import { quoted } from "@/lib/runtime/wording";
import { BadRow, isBlank, toNumber, type Cells } from "./cells";

export type Review = ReturnType<typeof readReview>;
export type Tip = ReturnType<typeof readTip>;

function readStars(cells: Cells): number {
  const value = cells.raw("stars");
  const bare =
    typeof value === "string" ? value.replace(/\s*(stars?|\/ ?5|out of 5( stars)?)\s*$/i, "") : value;
  const stars = toNumber(bare, false);
  if (!(stars >= 1 && stars <= 5)) {
    throw new BadRow(isBlank(value) ? "the review has no stars" : `stars is ${quoted(value)}, not 1 to 5`);
  }
  if (!Number.isInteger(stars)) cells.repaired("Ratings between whole stars were rounded", value);
  return Math.round(stars);
}

export function readReview(cells: Cells, businessId: string | null, userId: string | null) {
  const stars = readStars(cells);
  return [
    cells.id(cells.columns.fields.review_id ? "review_id" : "id") ?? null,
    businessId,
    userId,
    stars,
    cells.date("date"),
    cells.vote("useful"),
    cells.vote("funny"),
    cells.vote("cool"),
    cells.text(),
  ] as const;
}

export const textOfReview = (review: Review) => review[8];

export const readTip = (cells: Cells, businessId: string | null, userId: string | null) =>
  [businessId, userId, cells.date("date"), cells.count("compliment_count"), cells.text()] as const;

export const textOfTip = (tip: Tip) => tip[4];
