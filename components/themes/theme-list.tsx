"use client";

import Link from "next/link";
import { plural } from "@/components/format";
import { useFilter } from "@/components/query/use-filter";
import type { ListedTheme } from "./use-themes";

export function ThemeList({ themes }: { themes: readonly ListedTheme[] }) {
  const { href } = useFilter();
  return (
    <ul className="divide-y">
      {themes.map(({ name, side, builtIn, words, marks, learnt, checked }) => (
        <li key={name} className="py-2">
          <div className="flex flex-wrap items-baseline justify-between gap-x-3">
            <Link
              href={href("/themes", { theme: name })}
              prefetch={false}
              className="link font-medium wrap-anywhere"
            >
              {name}
            </Link>
            <span className="text-muted text-xs">
              {[
                !builtIn && side,
                marks > 0 && plural(marks, "marked sentence"),
                !learnt && "by its words only",
                checked && "checked",
              ]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </div>
          <p className="text-muted truncate text-sm">{words.join(", ")}</p>
        </li>
      ))}
    </ul>
  );
}
