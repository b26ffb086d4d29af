export const GROUP_NAMES = ["default", "ten-cuisines", "affluence", "south-america-asia"] as const;

/** Two sets of restaurants to compare. */
export interface Grouping {
  a: string[];
  b: string[];
  /** What a sentence calls A and B. */
  labels: [string, string];
  /** The names are Yelp's own categories, as in the published studies, and not cuisines or regions. */
  byCategory?: true;
}

const names = (text: string) => text.split(/,\s+/);

/** What a menu calls each. */
export const GROUP_LABELS: Record<(typeof GROUP_NAMES)[number], string> = {
  default: "Asia and Latin America against Europe",
  "ten-cuisines": "Ten cuisines",
  affluence: "Ten cuisines, Japanese with Europe",
  "south-america-asia": "39 national cuisines",
};

export const GROUP_PRESETS: Record<(typeof GROUP_NAMES)[number], Grouping> = {
  default: {
    a: ["Asia", "Latin America and Caribbean"],
    b: ["Europe"],
    labels: ["Asian and Latin American", "European"],
  },
  "ten-cuisines": {
    a: names("Mexican, Thai, Indian, Chinese, Japanese, Korean, Soul Food"),
    b: names("Italian, French, Mediterranean"),
    labels: ["Mexican, Asian and soul food", "Italian, French and Mediterranean"],
    byCategory: true,
  },
  affluence: {
    a: names("Mexican, Thai, Indian, Chinese, Korean, Soul Food"),
    b: names("Italian, French, Mediterranean, Japanese"),
    labels: ["Mexican, mainland Asian and soul food", "Italian, French, Mediterranean and Japanese"],
    byCategory: true,
  },
  "south-america-asia": {
    a: names(`Brazilian, Argentine, Peruvian, Colombian, Chilean, Cuban, Puerto Rican, Venezuelan, Guatemalan,
      Costa Rican, Japanese, Korean, Chinese, Thai, Vietnamese, Indian, Malaysian, Indonesian, Filipino,
      Mongolian, Sri Lankan, Nepalese`),
    b: names(`Italian, French, Spanish, Greek, Portuguese, German, Dutch, Belgian, Swiss, Austrian, Hungarian,
      Polish, Czech, Danish, Swedish, Norwegian, Finnish`),
    labels: ["South American and Asian", "European"],
    byCategory: true,
  },
};
