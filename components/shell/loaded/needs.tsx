"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { Need } from "@/lib/questions/overview/lacks";
import { useLoaded } from "./loaded";

/** The API's messages give the page's address, since they are read in a terminal too. */
const DATA_PAGE = "Data page (/data)";

export function Lack({ reason }: { reason: string }) {
  const [before, after] = reason.split(DATA_PAGE);
  return (
    <Notice>
      {before}
      {after !== undefined && (
        <Link href="/data" prefetch={false} className="link font-medium">
          Data page
        </Link>
      )}
      {after}
    </Notice>
  );
}

/** Shows its children when the data has all that they need. Otherwise it says why not, unless it is `quiet`. */
export function Needs({
  all,
  quiet = false,
  children,
}: {
  all: Need[];
  quiet?: boolean;
  children: ReactNode;
}) {
  const reason = useLoaded().lacking(...all);
  if (reason === undefined) return children;
  return quiet ? null : <Lack reason={reason} />;
}
