export const REGIONS = [
  "Europe",
  "Asia",
  "Latin America and Caribbean",
  "Middle East",
  "Africa",
  "North America",
] as const;

export type Region = (typeof REGIONS)[number];

/**
 * Each line is a cuisine, then the other Yelp categories that belong to it. A dish sold everywhere (Pizza,
 * Burgers, Noodles, Barbeque, Poke) or a diet (Halal, Kosher) is no cuisine.
 */
const BY_REGION: Record<Region, string[][]> = {
  Europe: [
    ["Italian", "Tuscan", "Sicilian", "Sardinian", "Roman", "Calabrian", "Cucina campana", "Venetian"],
    ["French", "Brasseries", "Provencal", "Alsatian"],
    ["Spanish", "Basque", "Catalan", "Iberian"],
    ["British", "Scottish", "Fish & Chips"],
    ["Irish", "Irish Pub"],
    ["German", "Bavarian"],
    ["Czech", "Czech/Slovakian", "Slovakian"],
    ["Scandinavian", "Danish", "Swedish", "Norwegian", "Finnish"],
    ["Swiss", "Swiss Food"],
    ["Eastern European", "Serbo Croatian", "Bulgarian", "Romanian"],
    ...alone(
      "Greek, Mediterranean, Portuguese, Modern European, Belgian, Dutch, Austrian, Hungarian, Polish",
    ),
    ...alone("Russian, Ukrainian, Georgian"),
  ],
  Asia: [
    [
      "Chinese",
      "Szechuan",
      "Cantonese",
      "Shanghainese",
      "Dim Sum",
      "Hakka",
      "Hainan",
      "Fuzhou",
      "Hunan",
      "Hong Kong Style Cafe",
    ],
    [
      "Japanese",
      "Sushi Bars",
      "Conveyor Belt Sushi",
      "Ramen",
      "Izakaya",
      "Teppanyaki",
      "Japanese Curry",
      "Tonkatsu",
      "Donburi",
    ],
    ["Nepalese", "Himalayan/Nepalese"],
    ["Asian Fusion", "Pan Asian", "Oriental"],
    ...alone(
      "Thai, Vietnamese, Korean, Indian, Pakistani, Bangladeshi, Sri Lankan, Filipino, Taiwanese, Laotian",
    ),
    ...alone("Cambodian, Burmese, Malaysian, Indonesian, Singaporean, Mongolian, Uzbek, Afghan"),
  ],
  "Latin America and Caribbean": [
    ["Mexican", "Tacos"],
    ["Latin American", "Empanadas"],
    ...alone(
      "Caribbean, Cuban, Puerto Rican, Dominican, Haitian, Trinidadian, Peruvian, Brazilian, Colombian",
    ),
    ...alone("Venezuelan, Argentine, Chilean, Salvadoran, Honduran, Nicaraguan, Guatemalan, Costa Rican"),
  ],
  "Middle East": [
    ["Middle Eastern", "Arabic", "Arabian", "Falafel"],
    ["Turkish", "Lahmacun"],
    ["Persian", "Persian/Iranian"],
    ...alone("Lebanese, Syrian, Israeli, Armenian, Egyptian"),
  ],
  Africa: alone("African, Ethiopian, Eritrean, Moroccan, Senegalese, Somali, South African"),
  "North America": [
    ["American", "American (Traditional)", "American (New)"],
    ["Canadian", "Canadian (New)", "Poutineries"],
    ["New Mexican", "New Mexican Cuisine"],
    ...alone("Southern, Soul Food, Cajun/Creole, Tex-Mex, Hawaiian"),
  ],
};

/** Cuisines that lie in none of the six regions. */
const WITHOUT_REGION = alone("Australian");

function alone(names: string): string[][] {
  return names.split(", ").map((name) => [name]);
}

export interface Cuisine {
  name: string;
  region: Region | null;
  categories: string[];
}

const inRegion = (region: Region | null) => (categories: string[]) => ({
  name: categories[0],
  region,
  categories,
});

export const CUISINES: Cuisine[] = [
  ...REGIONS.flatMap((region) => BY_REGION[region].map(inRegion(region))),
  ...WITHOUT_REGION.map(inRegion(null)),
];

const byCategory = new Map(
  CUISINES.flatMap((cuisine) =>
    cuisine.categories.map((category) => [category.toLowerCase(), cuisine] as const),
  ),
);

/** The cuisine that a whole category name, or a cuisine's own name, belongs to. */
export const cuisineOf = (category: string) => byCategory.get(category.toLowerCase());

export const isRestaurant = (categories: string[]) =>
  categories.some((category) => category.toLowerCase() === "restaurants");

/** Only restaurants have cuisines, and each counts once however many categories lead to it. */
export function cuisinesOf(categories: string[]): Cuisine[] {
  return isRestaurant(categories)
    ? [...new Set(categories.flatMap((category) => cuisineOf(category) ?? []))]
    : [];
}
