"use client";

import { useState } from "react";

/** An offset that returns to 0 whenever `key`, which stands for the rest of the question, changes. */
export function useOffset(key: string): [number, (offset: number) => void] {
  const [place, setPlace] = useState({ key, offset: 0 });
  return [place.key === key ? place.offset : 0, (offset) => setPlace({ key, offset })];
}
