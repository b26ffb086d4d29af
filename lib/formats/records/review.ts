import type { Cells } from "./cells";
import { idsInResource } from "./identity";

export type Review = ReturnType<typeof readReview>;
export type Tip = ReturnType<typeof readTip>;

export function readReview(cells: Cells, businessId: string | null, userId: string | null) {
  const stars = cells.stars();
  return [
    cells.id(cells.columns.fields.review_id ? "review_id" : "id") ?? idsInResource(cells).review ?? null,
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
