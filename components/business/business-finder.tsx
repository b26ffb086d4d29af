"use client";

import { Command } from "cmdk";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { placeLine } from "@/components/explore/columns";
import { plural } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { useAnswer } from "@/components/query/use-answer";
import { useDebounced } from "@/components/query/use-debounced";
import { OPTION_STYLE } from "@/components/ui/controls/option-list";

interface Props {
  label?: string;
  without?: string[];
  /** In place of opening its page. */
  onPick?: (id: string) => void;
}

/** A type-ahead on every business's name and city, whatever the filters. */
export function BusinessFinder({ label = "Find a business by name and city", without = [], onPick }: Props) {
  const router = useRouter();
  const [typed, setTyped] = useState("");
  const [highlighted, setHighlighted] = useState("");
  const q = useDebounced(typed.trim(), 100);
  const { answer, error } = useAnswer(
    "find-business",
    { q, limit: 8 },
    { enabled: q !== "", filters: false },
  );
  const rows = typed ? (answer?.rows.filter(({ id }) => !without.includes(id)) ?? []) : [];
  const problem = error?.message ?? (typed && answer?.total === 0 && "No business has such a name or city.");
  return (
    <Command
      label={label}
      shouldFilter={false}
      value={(rows.find(({ id }) => id === highlighted) ?? rows.at(0))?.id ?? ""}
      onValueChange={setHighlighted}
      onKeyDown={({ key }) => key === "Escape" && setTyped("")}
      className="relative w-full max-w-xl"
    >
      <Command.Input
        value={typed}
        onValueChange={setTyped}
        placeholder={label}
        className="field w-full py-2"
      />
      <Command.List
        label="Businesses"
        hidden={rows.length === 0}
        className="bg-surface absolute z-20 mt-1 w-full rounded-lg border p-1 shadow-lg"
      >
        {rows.map((business) => (
          <Command.Item
            key={business.id}
            value={business.id}
            className={OPTION_STYLE}
            onSelect={() => {
              setTyped("");
              if (onPick) onPick(business.id);
              else router.push(businessAddress(business.id));
            }}
          >
            <span className="grow">
              <span className="font-medium">{business.name ?? business.id}</span>
              <span className="text-muted block text-xs">
                {[business.address, placeLine(business)].filter(Boolean).join(", ")}
              </span>
            </span>
            <span className="text-muted text-xs whitespace-nowrap">{plural(business.reviews, "review")}</span>
          </Command.Item>
        ))}
      </Command.List>
      <p role="status" className="text-muted text-sm not-empty:mt-1">
        {problem}
      </p>
    </Command>
  );
}
