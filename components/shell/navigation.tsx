"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname, useSearchParams } from "next/navigation";
import { useFilter } from "@/components/query/use-filter";
import { useLoaded } from "./loaded/loaded";
import { needsOf, SECTIONS } from "./sections";

const ROW = "mx-auto flex max-w-6xl flex-wrap items-baseline px-4 sm:px-6";

/** The sections with those of their pages that have something to show, and the page that is open. */
function useSections(open: string) {
  const { lacking, onlyBusiness } = useLoaded();
  const isOffered = (path: string) => path === open || !lacking(...needsOf(path));
  // Home then leads to the business's page, which takes its place.
  const shown =
    onlyBusiness === null
      ? SECTIONS
      : [
          ...SECTIONS.filter(({ pages }) => pages[0].path === "/business"),
          ...SECTIONS.filter(({ pages }) => !["/", "/business"].includes(pages[0].path)),
        ];
  return shown
    .map((section) => ({ ...section, pages: section.pages.filter(({ path }) => isOffered(path)) }))
    .filter(({ pages }) => pages.length > 0);
}

export function Navigation() {
  const pathname = usePathname();
  const { href } = useFilter();
  const sections = useSections(pathname);
  const current = sections.find(({ pages }) => pages.some(({ path }) => path === pathname));
  const search = useSearchParams();
  const carried = Object.fromEntries((current?.carries ?? []).map((name) => [name, search.getAll(name)]));
  return (
    <>
      <div className="border-b">
        <div className={clsx(ROW, "gap-x-8 pt-3")}>
          <Link
            href={href("/")}
            prefetch={false}
            className="font-serif text-2xl font-semibold tracking-tight"
          >
            Aftertaste<span className="text-accent">.</span>
          </Link>
          <nav aria-label="Sections" className="flex flex-wrap gap-x-3.5 text-sm sm:gap-x-5">
            {sections.map((section) => (
              <Link
                key={section.label}
                href={href(section.pages[0].path)}
                prefetch={false}
                aria-current={section === current ? "true" : undefined}
                className="text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink -mb-px border-b-2 border-transparent py-2 font-medium sm:pb-4"
              >
                {section.label}
              </Link>
            ))}
          </nav>
        </div>
      </div>
      {current && current.pages.length > 1 && (
        <nav aria-label={current.label} className={clsx(ROW, "gap-1 pt-3 text-sm")}>
          {current.pages.map(({ path, label }) => (
            <Link
              key={path}
              href={href(path, carried)}
              prefetch={false}
              aria-current={path === pathname ? "page" : undefined}
              className="text-muted hover:text-ink aria-[current]:bg-accent-wash aria-[current]:text-accent rounded-full px-3 py-1 font-medium"
            >
              {label}
            </Link>
          ))}
        </nav>
      )}
    </>
  );
}
