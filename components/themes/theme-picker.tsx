"use client";

import { Select } from "@/components/ui/controls/choices";
import { useThemes } from "./use-themes";

interface Props {
  value: string | null;
  onChange: (theme: string | null) => void;
  /** What choosing no theme is called. */
  none: string;
  error?: string;
}

/** The reader's themes, then the built-in ones. Where there are none to be had, as on Spark, it is left out. */
export function ThemePicker({ value, onChange, none, error }: Props) {
  const { query, themes, find } = useThemes();
  if (query.error && value === null) return null;
  const chosen = value === null ? undefined : find(value);
  return (
    <Select
      label="Theme"
      className="max-w-64"
      options={[
        { value: "", label: none },
        ...(value && !chosen ? [value] : []),
        ...themes
          .toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn))
          .map(({ name, side, builtIn }) => {
            const kind = builtIn ? side : "yours";
            return { value: name, label: kind ? `${name} (${kind})` : name };
          }),
      ]}
      value={chosen?.name ?? value ?? ""}
      error={error}
      onChange={(name) => onChange(name || null)}
    />
  );
}
