import { z } from "zod";
import { list, whole } from "@/lib/runtime/params";
import { CUISINES, cuisineOf, REGIONS } from "@/lib/taxonomy/cuisines";

const name = z.string().trim().min(1).max(200);

const among = (find: (value: string) => string | undefined, kind: string, known: readonly string[]) =>
  name
    .overwrite((value) => find(value) ?? value)
    .refine((value) => known.includes(value), {
      error: ({ input }) =>
        `"${String(input)}" is not a ${kind}. Try one of: ${known.slice(0, 6).join(", ")}.`,
    });

export const regionNamed = (value: string) =>
  REGIONS.find((region) => region.toLowerCase() === value.toLowerCase());

const cuisineNamed = (value: string) =>
  CUISINES.find(({ name }) => name.toLowerCase() === value.toLowerCase())?.name;

const cuisine = among(
  (value) => cuisineNamed(value) ?? cuisineOf(value)?.name,
  "cuisine",
  CUISINES.map(({ name }) => name),
);

/** A year or month is widened to its first or last day. */
const date = (edge: "first" | "last") =>
  z
    .string()
    .trim()
    .overwrite((value) => {
      const [, year, month] = /^(\d{4})(?:-(0[1-9]|1[0-2]))?$/.exec(value) ?? [];
      if (!year) return value;
      if (edge === "first") return `${year}-${month ?? "01"}-01`;
      return `${year}-${month ?? "12"}-${new Date(Date.UTC(Number(year), Number(month ?? 12), 0)).getUTCDate()}`;
    })
    .refine((value) => z.iso.date().safeParse(value).success, "must be a date: 2019, 2019-06 or 2019-06-30");

/** Several values of one filter mean any of them; different filters must all hold. */
export const filterSchema = z.object({
  cuisine: list(cuisine).optional().describe("A cuisine, such as Thai"),
  region: list(among(regionNamed, "region", REGIONS))
    .optional()
    .describe("A cuisine region, such as Asia"),
  category: list(name).optional().describe("A whole Yelp category, such as Coffee & Tea"),
  state: list(name).optional().describe("A state's code, such as PA"),
  city: list(name).optional().describe('A city in any spelling, with or without its state: "St. Louis, MO"'),
  without: list(name).optional().describe("The id of a business to leave out"),
  stars: list(whole(1, 5)).optional().describe("The review's stars"),
  from: date("first").optional().describe("The first year, month or day"),
  to: date("last").optional().describe("The last year, month or day"),
});

export type Filter = z.output<typeof filterSchema>;
