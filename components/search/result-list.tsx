"use client";

import Link from "next/link";
import { useState, type ReactNode } from "react";
import { placeLine } from "@/components/explore/columns";
import { formatDate } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { Empty } from "@/components/ui/answered";
import { Marked } from "@/components/ui/marked";
import { Stars } from "@/components/ui/stars";
import type { Answer } from "@/lib/questions";

type Result = Answer<"reviews" | "tips">["rows"][number];

const EXCERPT = 340;
const BEFORE_MATCH = 120;

/** The stretch of a long text around its first match, cut between words. */
function excerptOf({ text, matches }: Result) {
  if (text.length <= EXCERPT + BEFORE_MATCH) return { text, matches };
  const first = matches.at(0)?.start ?? 0;
  const start = first > EXCERPT - BEFORE_MATCH ? text.lastIndexOf(" ", first - BEFORE_MATCH) + 1 : 0;
  const reach = Math.max(start + EXCERPT, first + BEFORE_MATCH);
  const rest = text.slice(reach, reach + 30).search(/\s|$/);
  const end = reach + rest;
  const lead = start > 0 ? "…" : "";
  const shift = lead.length - start;
  return {
    text: `${lead}${text.slice(start, end)}${end < text.length ? "…" : ""}`,
    matches: matches
      .filter((match) => match.start < end)
      .map((match) => ({ start: match.start + shift, end: Math.min(match.end, end) + shift })),
  };
}

function Item({ result, named }: { result: Result; named: boolean }) {
  const [whole, setWhole] = useState(false);
  const excerpt = excerptOf(result);
  const { business, businessId, known } = result;
  return (
    <li className="border-b py-4 last:border-0">
      <div className="text-muted flex flex-wrap items-baseline gap-x-3 text-sm">
        {"stars" in result && <Stars stars={result.stars} />}
        {named &&
          (known && businessId ? (
            <Link
              href={businessAddress(businessId)}
              prefetch={false}
              className="link font-medium wrap-anywhere"
            >
              {business ?? businessId}
            </Link>
          ) : (
            <span>A business that is not in the data</span>
          ))}
        {named && <span>{placeLine(result)}</span>}
        {result.date && <span>{formatDate(result.date)}</span>}
      </div>
      <p className={`mt-1 font-serif wrap-anywhere ${whole ? "whitespace-pre-line" : ""}`}>
        <Marked {...(whole ? result : excerpt)} />{" "}
        {excerpt.text !== result.text && (
          <button
            type="button"
            aria-expanded={whole}
            onClick={() => setWhole(!whole)}
            className="link font-sans text-sm"
          >
            {whole ? "Less" : "Read all"}
          </button>
        )}
      </p>
    </li>
  );
}

/** Reviews or tips with their matches marked. `named` says which business each is about. */
export function ResultList({
  results,
  named = true,
  wayOut,
}: {
  results: Result[];
  named?: boolean;
  wayOut?: ReactNode;
}) {
  if (results.length === 0)
    return <Empty wayOut={wayOut}>Nothing matches. Try fewer words or fewer filters.</Empty>;
  return (
    <ol aria-label="Results">
      {results.map((result, at) => (
        <Item key={`${at} ${result.date} ${result.userId}`} result={result} named={named} />
      ))}
    </ol>
  );
}
