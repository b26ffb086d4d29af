import { FACET_NAMES, packFacet, storedFacetName } from "@/lib/corpus/columns/facets";
import type { Derived } from "@/lib/corpus/dataset";
import type { DeriveStep } from "./step";

export const facetsStep: DeriveStep = (dataset) => {
  const derived: Required<Derived> = { arrays: {}, documents: {} };
  for (const name of FACET_NAMES) {
    const { sizes, rows } = packFacet(dataset, name);
    derived.documents[storedFacetName(name)] = sizes;
    derived.arrays[storedFacetName(name)] = rows;
  }
  return derived;
};
