"use client";

import { useEffect, useRef, type ComponentProps } from "react";
import { focusOn } from "@/components/ui/controls/focus";
import { Section } from "@/components/ui/page";
import { describeProgress } from "@/lib/runtime/progress";
import type { Load } from "@/lib/server/loading/status";

/** Each step takes the place of the one before, so it takes the focus too: at what was refused, or at its title. */
export function Step(props: ComponentProps<typeof Section>) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const [first] = ["[data-refused] :is(input, select)", "[data-refusal]", "h2"].flatMap(
      (selector) => box.current?.querySelector(selector) ?? [],
    );
    focusOn(first);
  }, []);
  return (
    <div ref={box}>
      <Section {...props} />
    </div>
  );
}

export function ProgressBar({ progress }: Pick<Load, "progress">) {
  const share = progress?.total ? (progress.done ?? 0) / progress.total : undefined;
  const line = progress ? describeProgress(progress, progress.seconds) : "Starting…";
  return (
    <div className="grid max-w-2xl gap-2">
      <div
        role="progressbar"
        aria-label={progress?.stage ?? "Starting"}
        aria-valuenow={share && Math.floor(100 * share)}
        aria-valuetext={line}
        className="bg-line h-2 overflow-hidden rounded-full"
      >
        {share === undefined ? (
          <div className="bg-neutral h-full motion-safe:animate-pulse" />
        ) : (
          <div
            className="bg-accent h-full motion-safe:transition-[width]"
            style={{ width: `${100 * share}%` }}
          />
        )}
      </div>
      <p className="text-sm">{line}</p>
    </div>
  );
}
