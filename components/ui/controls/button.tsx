import clsx from "clsx";
import type { ComponentProps } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent min-h-9 px-4 hover:opacity-90",
  plain: "border-edge bg-surface hover:bg-wash min-h-9 border px-3",
  quiet: "text-muted hover:bg-wash hover:text-ink min-h-7 px-2",
};

type Variant = keyof typeof VARIANTS;

/** For a link that should look like a button. */
export const buttonStyle = (variant: Variant = "plain") =>
  clsx(
    "inline-flex items-center justify-center gap-1.5 rounded-md text-sm font-medium disabled:opacity-40",
    VARIANTS[variant],
  );

export function Button({ variant, className, ...props }: ComponentProps<"button"> & { variant?: Variant }) {
  return <button type="button" className={clsx(buttonStyle(variant), className)} {...props} />;
}
