"use client";

import Link from "next/link";
import { formatDate } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { CopyButton } from "@/components/ui/controls/copy-button";
import { Marked } from "@/components/ui/marked";
import { PickedQuotes } from "./picked-quotes";
import { sentenceOf, usePicks, type Line } from "./use-picks";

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
  return `“${sentenceOf(line)}” (${synthetic ? "synthetic review" : "review"}, ${sourceOf(line)})`;
}

/** Keyword-in-context lines, each of which unfolds into its whole review and can be picked for download. */
export function EvidenceLines({ lines, synthetic }: { lines: readonly Line[]; synthetic: boolean }) {
  const { has, toggle } = usePicks(synthetic);
  return (
    <div>
      <ul aria-label="Reviews in context" className="divide-y">
        {lines.map((line, at) => (
          <li key={`${line.id} ${at}`} className="flex items-start">
            <label
              data-not-in-image
              title="Pick this quote to download it"
              className="-ml-2 cursor-pointer px-2 pt-3 pb-2"
            >
              <input
                type="checkbox"
                className="block size-4"
                aria-label={`Pick the quote: ${sourceOf(line)}`}
                checked={has(line)}
                onChange={() => toggle(line)}
              />
            </label>
            <details className="min-w-0 grow py-2">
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
      <PickedQuotes synthetic={synthetic} />
    </div>
  );
}
