"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { Popover as Radix } from "radix-ui";
import type { ReactNode } from "react";

interface Props {
  label: string;
  /** Whether anything is chosen inside. */
  active?: boolean;
  onOpen?: () => void;
  children: ReactNode;
}

export function Popover({ label, active, onOpen, children }: Props) {
  return (
    <Radix.Root onOpenChange={(open) => open && onOpen?.()}>
      <Radix.Trigger
        className={clsx(
          "bg-surface hover:border-edge inline-flex w-fit items-center gap-1 rounded-full border py-1 pr-2 pl-3 text-sm",
          active && "border-accent text-accent",
        )}
      >
        {label}
        <ChevronDown aria-hidden size={14} />
      </Radix.Trigger>
      <Radix.Content
        aria-label={label}
        align="start"
        sideOffset={6}
        collisionPadding={12}
        className="bg-surface z-30 w-72 rounded-lg border shadow-lg outline-none"
      >
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
