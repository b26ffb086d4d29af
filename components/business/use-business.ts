"use client";

import { parseAsBoolean, parseAsString, useQueryStates } from "nuqs";
import { parseAsValues } from "@/components/query/use-filter";
import { focusOn } from "@/components/ui/controls/focus";

/** The business on show, whom it is compared with, and which of its reviews are listed. */
export function useBusiness() {
  const [state, set] = useQueryStates({
    id: parseAsString.withDefault(""),
    peers: parseAsString,
    competitors: parseAsValues,
    theme: parseAsString,
    q: parseAsString.withDefault(""),
    any: parseAsBoolean.withDefault(false),
    unexplained: parseAsBoolean.withDefault(false),
  });
  return {
    ...state,
    set,
    asked: { id: state.id, peers: state.peers, competitors: state.competitors },
    /** Lists the reviews behind a theme, some words or a count. */
    read(narrowing: { theme: string } | { q: string; any?: boolean } | { unexplained: true }) {
      void set({ theme: null, q: null, any: null, unexplained: null, ...narrowing });
      const list = document.getElementById("reviews");
      focusOn(list);
      list?.scrollIntoView();
    },
  };
}
