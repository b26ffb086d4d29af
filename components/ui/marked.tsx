import { Fragment } from "react";
import type { Span } from "@/lib/text/reading/passage";

/** Text with its matches marked. They may overlap and come in any order. */
export function Marked({
  text,
  matches,
}: {
  text: string;
  matches: readonly (Span & { className?: string })[];
}) {
  const parts = [];
  let shown = 0;
  for (const { start, end, className } of matches.toSorted((a, b) => a.start - b.start)) {
    if (end <= shown) continue;
    parts.push(
      <Fragment key={end}>
        {text.slice(shown, Math.max(shown, start))}
        <mark className={className}>{text.slice(Math.max(shown, start), end)}</mark>
      </Fragment>,
    );
    shown = end;
  }
  return (
    <>
      {parts}
      {text.slice(shown)}
    </>
  );
}
