"use client";

import { useState, type ComponentProps } from "react";
import { Button } from "./button";

export function CopyButton({ text, children, ...props }: ComponentProps<typeof Button> & { text: string }) {
  const [outcome, setOutcome] = useState<string>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("The browser refused to copy");
    }
    setTimeout(() => setOutcome(undefined), 2000);
  }
  return (
    <Button aria-live="polite" onClick={copy} {...props}>
      {outcome ?? children}
    </Button>
  );
}
