"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useSyncExternalStore } from "react";
import { CopyButton } from "@/components/ui/controls/copy-button";

const never = () => () => {};

/** Copies the exact definitions, or an address that restores the analysis. */
export function Share({ methods }: { methods: string }) {
  const origin = useSyncExternalStore(
    never,
    () => location.origin,
    () => "",
  );
  const search = useSearchParams().toString();
  const link = `${origin}${usePathname()}${search && `?${search}`}`;
  return (
    <div className="card grid gap-3">
      <h2 className="font-serif text-xl font-semibold">Methods</h2>
      <p className="text-muted max-w-4xl text-sm wrap-anywhere">{methods}</p>
      <div className="flex flex-wrap gap-2">
        <CopyButton text={methods}>Copy methods</CopyButton>
        <CopyButton text={link}>Copy link</CopyButton>
      </div>
    </div>
  );
}
