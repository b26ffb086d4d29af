"use client";

import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { Button } from "./controls/button";
import { focusOn } from "./controls/focus";

interface Props {
  open: boolean;
  onClose: () => void;
  title: ReactNode;
  children: ReactNode;
}

/** A modal panel at the right edge, or the whole screen on a phone. */
export function Drawer({ open, onClose, title, children }: Props) {
  // Radix returns focus only to its own trigger, and a drawer opens from any bar or cell.
  const opener = useRef<Element>(null);
  return (
    <Dialog.Root open={open} onOpenChange={(next) => next || onClose()}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-black/40" />
        <Dialog.Content
          aria-describedby={undefined}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          onCloseAutoFocus={() =>
            focusOn(
              opener.current?.isConnected && opener.current !== document.body
                ? opener.current
                : document.querySelector("main"),
              { preventScroll: true },
            )
          }
          className="bg-paper fixed inset-y-0 right-0 z-50 flex w-full max-w-3xl flex-col gap-4 overflow-y-auto p-4 shadow-xl outline-none sm:p-6"
        >
          <div className="flex items-start justify-between gap-4">
            <Dialog.Title className="font-serif text-2xl font-semibold">{title}</Dialog.Title>
            <Button variant="quiet" aria-label="Close" onClick={onClose}>
              <X aria-hidden size={20} />
            </Button>
          </div>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
