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
    "inline-flex items-center justify-center gap-1.5 rounded-md text-sm font-medium aria-disabled:cursor-default aria-disabled:opacity-40",
    VARIANTS[variant],
  );

/** A disabled one only says so and ignores presses, because the attribute would take the focus away from it. */
export function Button({
  variant,
  className,
  disabled,
  onClick,
  ...props
}: ComponentProps<"button"> & { variant?: Variant }) {
  return (
    <button
      type="button"
      data-not-in-image
      aria-disabled={disabled || undefined}
      onClick={disabled ? (event) => event.preventDefault() : onClick}
      className={clsx(buttonStyle(variant), className)}
      {...props}
    />
  );
}
