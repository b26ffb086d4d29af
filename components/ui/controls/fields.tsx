"use client";

import clsx from "clsx";
import { useId, useState, type ComponentProps, type ReactNode } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

type Wiring = { id: string; "aria-invalid": boolean; "aria-describedby": string | undefined };

/** A label above a control, and its error or hint below. */
export function Field({
  label,
  hint,
  error,
  className,
  children,
}: Labelled & { children: (wiring: Wiring) => ReactNode }) {
  const id = useId();
  const note = error ?? hint;
  return (
    <div data-not-in-image className={clsx("flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className="text-muted text-sm font-medium">
        {label}
      </label>
      {children({ id, "aria-invalid": Boolean(error), "aria-describedby": note ? `${id}-note` : undefined })}
      {note && (
        <p
          id={`${id}-note`}
          role={error ? "alert" : undefined}
          className={clsx("text-sm wrap-anywhere", error ? "text-negative font-medium" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

type TextProps = Labelled &
  Omit<ComponentProps<"input">, "value" | "onChange"> & {
    value: string;
    /** At every keystroke. */
    onChange?: (value: string) => void;
    /** At Enter, or on leaving the field. */
    onCommit?: (value: string) => void;
  };

export function TextField({ label, hint, error, className, value, onChange, onCommit, ...input }: TextProps) {
  const [draft, setDraft] = useState({ of: value, text: value });
  if (draft.of !== value) setDraft({ of: value, text: value });
  const commit = () => draft.text !== value && onCommit?.(draft.text);
  return (
    <Field {...{ label, hint, error, className }}>
      {(wiring) => (
        <input
          className="field w-full"
          autoComplete="off"
          value={draft.text}
          onChange={({ target }) => {
            setDraft({ of: value, text: target.value });
            onChange?.(target.value);
          }}
          onBlur={commit}
          onKeyDown={({ key }) => key === "Enter" && commit()}
          {...wiring}
          {...input}
        />
      )}
    </Field>
  );
}

type NumberProps = Omit<TextProps, "value" | "onChange" | "onCommit"> & {
  value: number | null;
  /** At Enter, or on leaving the field. Null when it was emptied. */
  onCommit: (value: number | null) => void;
};

export function NumberField({ value, onCommit, className = "w-36", ...rest }: NumberProps) {
  return (
    <TextField
      type="number"
      className={className}
      value={String(value ?? "")}
      onCommit={(text) => onCommit(text === "" ? null : Number(text))}
      {...rest}
    />
  );
}

export function TextArea({ label, hint, error, className, ...area }: Labelled & ComponentProps<"textarea">) {
  return (
    <Field {...{ label, hint, error, className }}>
      {(wiring) => <textarea className="field w-full py-2" rows={5} {...wiring} {...area} />}
    </Field>
  );
}

type FileProps = Labelled &
  Pick<ComponentProps<"input">, "accept" | "disabled"> & { onFile: (file: File) => void };

export function FileField({ label, hint, error, className, onFile, ...input }: FileProps) {
  return (
    <Field {...{ label, hint, error, className }}>
      {(wiring) => (
        <input
          type="file"
          className="file:border-edge file:bg-surface hover:file:bg-wash max-w-full text-sm file:mr-3 file:min-h-9 file:cursor-pointer file:rounded-md file:border file:px-3 file:font-medium"
          onChange={({ target }) => {
            if (target.files?.[0]) onFile(target.files[0]);
            // Choosing the same file again, after an edit, must count as a change.
            target.value = "";
          }}
          {...wiring}
          {...input}
        />
      )}
    </Field>
  );
}

/** A row of controls that wraps. */
export function Controls({ children }: { children: ReactNode }) {
  return <div className="flex flex-wrap items-start gap-x-4 gap-y-3">{children}</div>;
}
