"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { needsOf, pageAt } from "@/components/shell/sections";
import { Page } from "@/components/ui/page";
import { useLoaded } from "./loaded";
import { Lack } from "./needs";

/** Stands in for a page that could show nothing of this data, and says why. */
export function PageGate({ children }: { children: ReactNode }) {
  const path = usePathname();
  const reason = useLoaded().lacking(...needsOf(path));
  if (reason === undefined) return children;
  return (
    <Page title={pageAt(path)?.label} lead="This page has nothing to show yet." filters={false}>
      <Lack reason={reason} />
    </Page>
  );
}
