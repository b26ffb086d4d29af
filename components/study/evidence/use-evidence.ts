"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { address } from "@/components/query/address";
import type { Asked } from "@/components/query/use-answer";

export type EvidenceParams = Asked<"authenticity-evidence">;

/** The open evidence panel: its title, and the question that it asks as a query string. */
export function useEvidence() {
  const [{ reading, evidence }, set] = useQueryStates({ reading: parseAsString, evidence: parseAsString });
  const search = new URLSearchParams(evidence ?? "");
  return {
    title: reading,
    params: Object.fromEntries([...search.keys()].map((name) => [name, search.getAll(name)])) as Record<
      string,
      string[] | undefined
    >,
    open: (title: string, params: EvidenceParams | Record<string, unknown>) =>
      void set({ reading: title, evidence: address("", params).slice(1) }),
    close: () => void set(null),
  };
}
