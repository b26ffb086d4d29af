import clsx from "clsx";
import type { ReactNode } from "react";
import { FilterBar } from "@/components/shell/filter-bar";

interface Heading {
  title: ReactNode;
  lead?: ReactNode;
  children?: ReactNode;
}

/** A page's headline, its lead, the filter bar and then its sections. "if-set" suits a page that few filters touch. */
export function Page({ title, lead, filters = true, children }: Heading & { filters?: boolean | "if-set" }) {
  return (
    <div className="grid grid-cols-1 gap-8">
      <div className="grid grid-cols-1 gap-4">
        <h1 className="max-w-4xl font-serif text-3xl leading-tight font-semibold tracking-tight text-balance wrap-anywhere sm:text-[2.6rem]">
          {title}
        </h1>
        {lead && <div className="text-muted max-w-3xl font-serif text-lg sm:text-xl">{lead}</div>}
        {filters && <FilterBar onlyIfSet={filters === "if-set"} />}
      </div>
      {children}
    </div>
  );
}

export function Section({ title, lead, id, children }: Heading & { id?: string }) {
  return (
    <section id={id} className="grid grid-cols-1 gap-5">
      <div>
        <h2 className="font-serif text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h2>
        {lead && <div className="text-muted mt-1.5 max-w-5xl">{lead}</div>}
      </div>
      {children}
    </section>
  );
}

/** Side by side on a wide screen, stacked on a phone. */
export function Grid({ columns = 2, children }: { columns?: 2 | 3; children: ReactNode }) {
  return (
    <div className={clsx("grid grid-cols-1 gap-5", columns === 2 ? "lg:grid-cols-2" : "lg:grid-cols-3")}>
      {children}
    </div>
  );
}
