import { facet, storedFacetName } from "@/lib/corpus/columns/facets";
import { Dataset } from "@/lib/corpus/dataset";
import { ask } from "@/lib/questions/ask";
import { localSource } from "@/lib/questions/source";
import { shuffle } from "@/lib/stats/random";

/** Asks questions of the same reviews, with the restaurants' categories and cuisines dealt among them at random. */
export function withCuisinesDealt(dataset, random) {
  const restaurants = [...facet(dataset, "category").get("Restaurants")];
  const dealt = shuffle([...restaurants], random);
  const moved = new Map(restaurants.map((row, at) => [row, dealt[at]]));
  const placebo = new Dataset(dataset.db);
  for (const name of ["category", "cuisine", "region"]) {
    const groups = [...facet(dataset, name)].map(([key, rows]) => [
      key,
      rows.map((row) => moved.get(row) ?? row).sort(),
    ]);
    placebo.once(storedFacetName(name), () => new Map(groups));
  }
  const source = localSource(placebo);
  return (name, input = {}) => ask(source, name, input);
}
