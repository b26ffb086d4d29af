"use client";

import { useId, type ReactNode } from "react";
import { Field } from "./fields";

type Choice<Value> = Value | { value: Value; label: string };

interface ChoiceProps<Value> {
  label: string;
  options: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}

const spelledOut = <Value extends string | number>(options: readonly Choice<Value>[]) =>
  options.map((option) => (typeof option === "object" ? option : { value: option, label: String(option) }));

export function Select<Value extends string | number>({
  options,
  value,
  onChange,
  ...field
}: ChoiceProps<Value> & { hint?: ReactNode; error?: string; className?: string }) {
  const all = spelledOut(options);
  return (
    <Field {...field}>
      {(wiring) => (
        <select
          className="field max-w-full"
          value={value}
          onChange={({ target }) => onChange(all[target.selectedIndex].value)}
          {...wiring}
        >
          {all.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few radio buttons in one strip. The label is read out but not shown. */
export function Segmented<Value extends string | number>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div
      data-not-in-image
      role="radiogroup"
      aria-label={label}
      className="bg-wash flex w-fit flex-wrap rounded-md p-0.5"
    >
      {spelledOut(options).map((option) => (
        <label
          key={option.value}
          className="text-muted has-checked:bg-surface has-checked:text-ink outline-accent relative rounded px-2.5 py-1 text-sm font-medium has-checked:shadow-sm has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

interface CheckboxProps {
  label: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps) {
  return (
    <label data-not-in-image className="inline-flex min-h-7 cursor-pointer items-center gap-2 text-sm">
      <input
        type="checkbox"
        className="size-4 shrink-0"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}
