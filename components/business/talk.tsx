"use client";

import { Bars } from "@/components/charts/bars";
import { NEGATIVE, NEUTRAL, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { decimals } from "@/components/explore/columns";
import { formatCount, formatDate, formatP, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Marked } from "@/components/ui/marked";
import type { Quote } from "@/lib/explore/words/quote";
import type { Side } from "@/lib/taxonomy/sides";
import { useBusiness } from "./use-business";

const SHOWN = 4;

const STARS: Record<Side, string> = { praise: "4 or 5 stars", complaint: "1 to 3 stars" };

const SHARES = [
  { key: "reviews", label: "Reviews" },
  { key: "share", label: "Share", format: formatPercent },
  { key: "peerShare", label: "Peers’ share", format: formatPercent },
];

function Quotes({ quotes }: { quotes: Quote[] }) {
  return quotes.map((quote, at) => (
    <blockquote
      key={at}
      className="mt-1.5 border-l-2 pl-3 font-serif text-[0.95rem] leading-snug wrap-anywhere"
    >
      <Marked {...quote} />{" "}
      <span className="text-muted font-sans text-xs whitespace-nowrap">
        {quote.stars} ★ {quote.date && `· ${formatDate(quote.date)}`}
      </span>
    </blockquote>
  ));
}

export function Themes({ side }: { side: Side }) {
  const { asked, read } = useBusiness();
  const noun = side === "praise" ? "praise" : "complaint";
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-themes", { ...asked, side })}
      title={`Themes of ${noun}`}
      finding={({ finding }) => finding.sentence}
      subtitle={({ reviews, peerReviews }) =>
        `Share of its ${plural(reviews, "review")} that ${side === "praise" ? "praise" : "complain of"} each thing, beside its peers’ ${formatCount(peerReviews)}. Clear gaps come first.`
      }
      note={({ total, note }) => `${note}${total > SHOWN ? ` The table has all ${total} themes.` : ""}`}
      empty={`None of its reviews raises a known theme of ${noun}.`}
      rows={({ rows }) => rows}
      columns={[{ key: "theme", label: "Theme" }, ...SHARES, { key: "p", label: "p", format: formatP }]}
      height={420}
    >
      {({ rows }) => {
        const shown = rows.slice(0, SHOWN);
        const top = Math.max(...shown.flatMap(({ share, peerShare }) => [share, peerShare ?? 0]));
        return (
          <ul className="grid grid-cols-1 gap-5">
            {shown.map(({ theme, reviews, share, peerShare, standsOut, quotes }) => (
              <li key={theme}>
                <div className="flex flex-wrap items-baseline gap-x-2">
                  <span className="font-semibold">{theme}</span>
                  {!standsOut && <span className="text-muted text-xs">not clearly above its peers</span>}
                  <button
                    type="button"
                    className="link ml-auto text-sm"
                    onClick={() => read({ theme: `${side}:${theme}` })}
                  >
                    Read {plural(reviews, "review")}
                  </button>
                </div>
                <Bars
                  format={formatPercent}
                  domain={[0, top]}
                  bars={[
                    { key: "Here", value: share, colour: side === "praise" ? POSITIVE : NEGATIVE },
                    ...(peerShare === null ? [] : [{ key: "Peers", value: peerShare, colour: NEUTRAL }]),
                  ]}
                />
                <Quotes quotes={quotes} />
              </li>
            ))}
          </ul>
        );
      }}
    </ChartFrame>
  );
}

export function OwnWords({ side }: { side: Side }) {
  const { asked, read } = useBusiness();
  const what = side === "praise" ? "its praise" : "its complaints";
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-words", { ...asked, side, limit: 6 })}
      title={`The words of ${what}`}
      subtitle={({ reviewsRead }) =>
        `Terms that its ${plural(reviewsRead, "review")} of ${STARS[side]} use more than its peers’ and its own other reviews do. They are picked from many, so some may be chance.`
      }
      empty="No word stands out clearly. That usually takes some dozens of reviews."
      rows={({ rows }) => rows}
      columns={[{ key: "term", label: "Term" }, ...SHARES, decimals("z", "z", 1)]}
    >
      {({ rows }) => (
        <ul className="grid grid-cols-1 gap-3">
          {rows.map(({ term, share, peerShare, quotes }) => (
            <li key={term}>
              <button type="button" className="link font-semibold" onClick={() => read({ q: `"${term}"` })}>
                {term}
              </button>{" "}
              <span className="text-muted text-sm">
                in {formatPercent(share, 0)} here, {formatPercent(peerShare, 0)} at peers
              </span>
              <Quotes quotes={quotes} />
            </li>
          ))}
        </ul>
      )}
    </ChartFrame>
  );
}
