"use client";

import { parseAsFloat, useQueryStates } from "nuqs";
import { NumberField } from "@/components/ui/controls/fields";

const parsers = {
  minStars: parseAsFloat.withDefault(5),
  minReviews: parseAsFloat.withDefault(500),
  minProfileReviews: parseAsFloat.withDefault(1000),
  minAverage: parseAsFloat,
  minInfluencers: parseAsFloat.withDefault(6),
  minFileReviews: parseAsFloat.withDefault(1),
};

const FIELDS: Record<keyof typeof parsers, { label: string; step?: number; placeholder?: string }> = {
  minStars: { label: "Lowest rating", step: 0.5 },
  minReviews: { label: "Fewest reviews" },
  minProfileReviews: { label: "Fewest on profile" },
  minAverage: { label: "Lowest average", step: 0.01, placeholder: "Any" },
  minInfluencers: { label: "Fewest influencers" },
  minFileReviews: { label: "Fewest in the file" },
};

/** The stock queries' thresholds, kept in the URL, and a field for each. */
export function useThresholds() {
  const [values, set] = useQueryStates(parsers);
  return {
    values,
    field: (name: keyof typeof parsers, error?: string) => (
      <NumberField
        key={name}
        {...FIELDS[name]}
        value={values[name]}
        error={error}
        onCommit={(value) => set({ [name]: value })}
      />
    ),
  };
}
