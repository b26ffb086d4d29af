"use client";

import { ChevronRight } from "lucide-react";
import { parseAsArrayOf, parseAsString, useQueryState } from "nuqs";
import { useEffect, useEffectEvent, type ReactNode } from "react";

/** Which folds are open. The address holds that, so that a link restores the view. */
export function useFolds() {
  const [open, setOpen] = useQueryState("open", parseAsArrayOf(parseAsString).withDefault([]));
  return {
    isOpen: (name: string) => open.includes(name),
    setOpen: (name: string, on: boolean) =>
      setOpen((names) => [...names.filter((other) => other !== name), ...(on ? [name] : [])]),
  };
}

interface Props {
  name: string;
  title: string;
  hint: string;
  /** Unfolds it, as when it holds the field that an error is about. */
  needed?: boolean;
  children: ReactNode;
}

/** A part of the page that asks its questions only once it is unfolded. */
export function Fold({ name, title, hint, needed = false, children }: Props) {
  const { isOpen, setOpen } = useFolds();
  const open = isOpen(name);
  const unfold = useEffectEvent(() => void setOpen(name, true));
  useEffect(() => {
    if (needed) unfold();
  }, [needed]);
  return (
    <section id={name} className="border-t">
      <h2>
        <button
          type="button"
          aria-expanded={open}
          className="hover:bg-wash flex w-full items-baseline gap-2 rounded py-2 text-left"
          onClick={() => void setOpen(name, !open)}
        >
          <ChevronRight aria-hidden size={16} className={`shrink-0 ${open ? "rotate-90" : ""}`} />
          <span className="flex flex-wrap items-baseline gap-x-3">
            <span className="font-serif text-xl font-semibold">{title}</span>{" "}
            <span className="text-muted text-sm">{hint}</span>
          </span>
        </button>
      </h2>
      {open && <div className="grid grid-cols-1 gap-5 pb-6">{children}</div>}
    </section>
  );
}
