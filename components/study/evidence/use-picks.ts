"use client";

import { useSyncExternalStore } from "react";
import type { Answer } from "@/lib/questions";

export type Line = Answer<"authenticity-evidence">["rows"][number];

export const sentenceOf = ({ text, sentence }: Line) => text.slice(sentence.start, sentence.end).trim();

function pickOf(line: Line, synthetic: boolean) {
  const { business, city, state, date, stars, id, businessId } = line;
  return { quote: sentenceOf(line), business, city, state, date, stars, reviewId: id, businessId, synthetic };
}

type Picks = readonly ReturnType<typeof pickOf>[];

const NONE: Picks = [];

// One list for the whole tab, so that picks outlast paging, shuffling, a drawer and a change of page.
let picks = NONE;
const listeners = new Set<() => void>();

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setPicks(next: Picks) {
  picks = next;
  for (const listener of listeners) listener();
}

/** The quotes that the reader has picked, in the order of picking. */
export function usePicks(synthetic: boolean) {
  const picked = useSyncExternalStore(
    subscribe,
    () => picks,
    () => NONE,
  );
  // Some files have no review ids, so the whole row is the identity.
  const others = (line: Line) => {
    const key = JSON.stringify(pickOf(line, synthetic));
    return picked.filter((pick) => JSON.stringify(pick) !== key);
  };
  const has = (line: Line) => others(line).length < picked.length;
  return {
    picked,
    has,
    toggle: (line: Line) => setPicks(has(line) ? others(line) : [...picked, pickOf(line, synthetic)]),
    clear: () => setPicks(NONE),
  };
}
