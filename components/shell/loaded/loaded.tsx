"use client";

import { createContext, useContext, type ReactNode } from "react";
import type { Answer } from "@/lib/questions";
import type { Need } from "@/lib/questions/overview/lacks";

type Overview = Answer<"overview"> | undefined;

const Context = createContext<Overview>(undefined);

export function Loaded({ overview, children }: { overview: Overview; children: ReactNode }) {
  return <Context value={overview}>{children}</Context>;
}

/** What is loaded, as of the page's last load or refresh, so that nothing asks for what is not there. */
export function useLoaded() {
  const overview = useContext(Context);
  return {
    onlyBusiness: overview?.onlyBusiness ?? null,
    /** The reason, when the data lacks any of these. */
    lacking: (...needs: Need[]) => needs.map((need) => overview?.lacks[need]).find(Boolean),
  };
}
