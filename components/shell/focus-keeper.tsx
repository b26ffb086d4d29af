"use client";

import { usePathname } from "next/navigation";
import { useEffect, useRef } from "react";
import { focusOn, heirOf, trailOf, type Trail } from "@/components/ui/controls/focus";

/** A closing dialog or popover returns focus by itself, a moment later. */
const GRACE_MS = 40;

const usable = (element: Element) => element.isConnected && !element.matches(":disabled");

function keepFocus() {
  let held: { element: Element; trail: Trail } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hold = (element: Element) => (held = { element, trail: trailOf(element) });

  function rescue() {
    timer = undefined;
    if (!held || usable(held.element)) return;
    focusOn(heirOf(held.element, held.trail), { preventScroll: true });
  }

  const observer = new MutationObserver(() => {
    if (held && usable(held.element)) hold(held.element);
    else if (held) timer ??= setTimeout(rescue, GRACE_MS);
  });
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
  const listening = new AbortController();
  const { signal } = listening;
  document.addEventListener(
    "focusin",
    ({ target }) => {
      // A dialog catches the focus that its content drops, which would send the reader back to its top.
      const caught =
        held &&
        !usable(held.element) &&
        held.trail.some(({ parent }) => parent === target && parent.role === "dialog");
      if (!caught) hold(target as Element);
    },
    { signal },
  );
  // A press elsewhere is the reader letting go of the control.
  document.addEventListener(
    "pointerdown",
    ({ target }) => {
      if (!held?.element.contains(target as Node)) held = undefined;
    },
    { signal },
  );
  return () => {
    observer.disconnect();
    listening.abort();
    clearTimeout(timer);
  };
}

/** When the focused control is removed or disabled, focuses its neighbour. On a new page, focuses the content. */
export function FocusKeeper() {
  const pathname = usePathname();
  const shown = useRef(pathname);
  useEffect(() => keepFocus(), []);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    const main = document.querySelector("main");
    if (!main?.contains(document.activeElement)) focusOn(main, { preventScroll: true });
  }, [pathname]);
  return null;
}
