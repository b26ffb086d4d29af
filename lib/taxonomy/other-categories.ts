import { cuisineOf } from "./cuisines";

/** Yelp's category, then what Google, TripAdvisor and Zomato call it or its parts. */
const OTHER_NAMES = {
  Indian:
    "Mughlai, Punjabi, Bengali, Gujarati, Rajasthani, Hyderabadi, Andhra, Kerala, Chettinad, Goan, Kashmiri, Awadhi, Maharashtrian, Biryani, Indian Muslim",
  Chinese: "Mandarin, Dumpling, Chinese Noodle",
  Szechuan: "Sichuan, Szechwan",
  "Sushi Bars": "Sushi",
  Japanese: "Japanese Steakhouse, Yakitori, Udon Noodle",
  Korean: "Korean Barbecue, Korean BBQ",
  Vietnamese: "Pho",
  Nepalese: "Nepali, Tibetan, Himalayan",
  "Pan Asian": "Asian, Southeast Asian, Pan-Asian",
  Afghan: "Afghani",
  Tacos: "Taco",
  Mexican: "Burrito, Taqueria, Oaxacan",
  "Latin American": "Latin, Nuevo Latino, South American, Central American, Ecuadorian",
  Caribbean: "Jamaican",
  Argentine: "Argentinian, Argentinean",
  Italian: "Neapolitan",
  Spanish: "Tapas",
  British: "English, Fish and Chips",
  "Modern European": "European, Continental",
  Persian: "Iranian",
  "Middle Eastern": "Arab, Shawarma",
  African: "Nigerian",
  "Cajun/Creole": "Cajun, Creole, Cajun & Creole",
  Southern: "Southern (US)",
  "American (New)": "New American",
  "American (Traditional)": "Traditional American",
};

const byOtherName = new Map(
  Object.entries(OTHER_NAMES).flatMap(([category, names]) =>
    names.split(", ").map((name) => [name.toLowerCase(), category] as const),
  ),
);

/** Places to eat that have no cuisine, by the names of Yelp's API and of other sites. */
const EATERY =
  /^(pizza|pizzeria|burgers|sandwiches|seafood|steak ?houses?|barbe[cq]ue|diners?|delis?|bistros?|caf[eé]s?|buffets?|fast food|breakfast & brunch|noodles|noodle shop|sandwich shop|bar & grill|gastropubs?|vegan|vegetarian|salad|soup)$/;

const QUALIFIER = /^(authentic|modern|contemporary|traditional|(north|south|east|west)(ern)?)[ -]/;

/**
 * Yelp's categories for one from anywhere: "Thai restaurant" is Thai and Restaurants. With `implied`, a bare
 * cuisine or kind of eatery is a restaurant too.
 */
export function yelpCategoriesFor(category: string, implied: boolean): string[] {
  const written = category.toLowerCase().replaceAll("_", " ");
  if (cuisineOf(written) || EATERY.test(written)) return implied ? ["Restaurants"] : [];
  const name = written.replace(/(^| )restaurant$/, "");
  const [yelps] = [name, name.replace(QUALIFIER, "")].flatMap(
    (each) =>
      byOtherName.get(each) ?? cuisineOf(each)?.categories.find((own) => own.toLowerCase() === each) ?? [],
  );
  return yelps ? [yelps, "Restaurants"] : name === written ? [] : ["Restaurants"];
}
