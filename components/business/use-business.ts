"use client";

import { parseAsString, useQueryStates } from "nuqs";

/** The business on show, whom it is compared with, and which of its reviews are listed. */
export function useBusiness() {
  const [state, set] = useQueryStates({
    id: parseAsString.withDefault(""),
    peers: parseAsString,
    theme: parseAsString,
    q: parseAsString.withDefault(""),
  });
  return {
    ...state,
    set,
    asked: { id: state.id, peers: state.peers },
    /** Lists the reviews behind a theme or a word. */
    read(narrowing: { theme: string } | { q: string }) {
      void set({ theme: null, q: null, ...narrowing });
      document.getElementById("reviews")?.scrollIntoView();
    },
  };
}
