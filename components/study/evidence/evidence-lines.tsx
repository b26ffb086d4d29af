"use client";

import Link from "next/link";
import { formatDate } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { CopyButton } from "@/components/ui/controls/copy-button";
import { Marked } from "@/components/ui/marked";
import type { Answer } from "@/lib/questions";

type Line = Answer<"authenticity-evidence">["rows"][number];

const SECOND_MARK = "bg-accent-wash underline decoration-dotted underline-offset-2";

const sourceOf = ({ stars, business, city, date }: Line) =>
  [`${stars} ★`, business, city, date && formatDate(date)].filter(Boolean).join(" · ");

/** The part of the review from `start` to `end`, with both lexicons marked. */
function Excerpt({ line, start, end }: { line: Line; start: number; end: number }) {
  const marks = [...line.matches, ...line.secondMatches.map((span) => ({ ...span, className: SECOND_MARK }))]
    .filter((span) => span.end > start && span.start < end)
    .map((span) => ({ ...span, start: Math.max(0, span.start - start), end: span.end - start }));
  return <Marked text={line.text.slice(start, end)} matches={marks} />;
}

function quoteOf(line: Line, synthetic: boolean) {
  const { start, end } = line.sentence;
  return `“${line.text.slice(start, end).trim()}” (${synthetic ? "synthetic review" : "review"}, ${sourceOf(line)})`;
}

/** Keyword-in-context lines, each of which unfolds into its whole review. */
export function EvidenceLines({ lines, synthetic }: { lines: readonly Line[]; synthetic: boolean }) {
  return (
    <ul aria-label="Reviews in context" className="divide-y">
      {lines.map((line, at) => (
        <li key={`${line.id} ${at}`}>
          <details className="py-2">
            <summary className="hover:bg-wash list-none rounded">
              {[line.context, line.secondContext].map(
                (span) =>
                  span && (
                    <span key={`${span.start} ${span.end}`} className="block font-serif wrap-anywhere">
                      {span.start > 0 && "…"}
                      <Excerpt line={line} {...span} />
                      {span.end < line.text.length && "…"}
                    </span>
                  ),
              )}
              <span className="text-muted block text-xs">{sourceOf(line)}</span>
            </summary>
            <div className="bg-wash mt-2 grid gap-2 rounded-md p-3">
              <p className="text-sm wrap-anywhere whitespace-pre-line">
                <Excerpt line={line} start={0} end={line.text.length} />
              </p>
              <div className="flex flex-wrap items-center gap-3 text-sm">
                <CopyButton text={quoteOf(line, synthetic)}>Copy the quote</CopyButton>
                {line.businessId && (
                  <Link href={businessAddress(line.businessId)} prefetch={false} className="link">
                    {line.business ?? "The business"}
                  </Link>
                )}
              </div>
            </div>
          </details>
        </li>
      ))}
    </ul>
  );
}
