import type { Breakdown } from "@/lib/study/grouping/breakdown-names";
import type { Region } from "@/lib/taxonomy/cuisines";
import { stateName } from "@/lib/taxonomy/states";

const KINDS = new Map<string, string>(
  Object.entries({
    Europe: "European",
    Asia: "Asian",
    "Latin America and Caribbean": "Latin American",
    "Middle East": "Middle Eastern",
    Africa: "African",
    "North America": "North American",
  } satisfies Record<Region, string>),
);

/** A cuisine or a region, as the word before "food". */
export const kindOfFood = (name: string) => KINDS.get(name) ?? name;

const asIs = (key: string) => key;
const signs = (key: string) => "$".repeat(Number(key));
const ofFood = (key: string) => `of ${kindOfFood(key)} food`;

interface GroupWording {
  plural: string;
  /** On a chart. */
  label(key: string): string;
  /** After "reviews say it more often". */
  where(key: string): string;
}

export const GROUP_WORDING: Record<Breakdown, GroupWording> = {
  cuisine: { plural: "cuisines", label: asIs, where: ofFood },
  region: { plural: "regions", label: asIs, where: ofFood },
  category: { plural: "categories", label: asIs, where: (key) => `under ${key}` },
  state: { plural: "states", label: stateName, where: (key) => `in ${stateName(key)}` },
  city: { plural: "cities", label: asIs, where: (key) => `in ${key}` },
  latitude: {
    plural: "north and south",
    label: (key) => (key === "north" ? "North" : "South"),
    where: (key) => `in the ${key}`,
  },
  urbanity: {
    plural: "urban and rural places",
    label: (key) => (key === "urban" ? "Urban" : "Rural"),
    where: (key) => `in ${key} places`,
  },
  year: { plural: "years", label: asIs, where: (key) => `in ${key}` },
  stars: { plural: "ratings", label: (key) => `${key}\u00a0★`, where: (key) => `at ${key}\u00a0★` },
  price: { plural: "prices", label: signs, where: (key) => `at ${signs(key)} places` },
};
