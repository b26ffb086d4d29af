"use client";

import { Command } from "cmdk";
import { Square, SquareCheck } from "lucide-react";
import { useState } from "react";
import { formatCount } from "@/components/format";
import { cityKey } from "@/lib/taxonomy/city-key";
import { fold } from "@/lib/text/fold";

export interface OptionListProps {
  label: string;
  /** Undefined while they load. */
  options: readonly { value: string; label?: string; hint?: string }[] | undefined;
  error?: string;
  values: readonly string[];
  onChange: (values: string[]) => void;
}

const SHOWN = 60;

export const OPTION_STYLE =
  "data-[selected=true]:bg-wash flex cursor-pointer items-center gap-2 rounded px-2 py-1.5 text-sm";

export default function OptionList({ label, options, error, values, onChange }: OptionListProps) {
  const [typed, setTyped] = useState("");
  const [pointed, setPointed] = useState("");
  const [plain, asCity] = [fold(typed.trim()), cityKey(typed)];
  const found = (options ?? []).filter(
    ({ value, label = value }) =>
      fold(label).includes(plain) || (asCity !== "" && cityKey(label).startsWith(asCity)),
  );
  // Enter takes the first, and "LA" should be Louisiana although Delaware holds those letters.
  found.sort((a, b) => Number(fold(b.value) === plain) - Number(fold(a.value) === plain));
  return (
    <Command
      label={`Search ${label.toLowerCase()}`}
      shouldFilter={false}
      // Left to itself, the list points at nothing when the options arrive after the typing.
      value={(found.find(({ value }) => value === pointed) ?? found.at(0))?.value ?? ""}
      onValueChange={setPointed}
      className="grid gap-1 p-2"
    >
      <Command.Input
        autoFocus
        value={typed}
        onValueChange={setTyped}
        placeholder="Search"
        className="field"
      />
      <Command.List label={label} className="max-h-72 overflow-y-auto">
        {found.slice(0, SHOWN).map((option) => {
          const others = values.filter((value) => fold(value) !== fold(option.value));
          const chosen = others.length < values.length;
          const Box = chosen ? SquareCheck : Square;
          return (
            <Command.Item
              key={option.value}
              value={option.value}
              aria-checked={chosen}
              onSelect={() => onChange(chosen ? others : [...values, option.value])}
              className={OPTION_STYLE}
            >
              <Box aria-hidden size={16} className={chosen ? "text-accent shrink-0" : "text-edge shrink-0"} />
              <span className="grow">{option.label ?? option.value}</span>
              <span className="text-muted text-xs">{option.hint}</span>
            </Command.Item>
          );
        })}
      </Command.List>
      <p role="status" className="text-muted px-2 text-xs">
        {error ?? (!options ? "Loading…" : found.length === 0 && "Nothing matches.")}
        {found.length > SHOWN && `Type to find ${formatCount(found.length - SHOWN)} more.`}
      </p>
    </Command>
  );
}
