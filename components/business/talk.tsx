"use client";

import { Bars } from "@/components/charts/bars";
import { NEGATIVE, NEUTRAL, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { decimals } from "@/components/explore/columns";
import { formatP, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import type { Side } from "@/lib/taxonomy/sides";
import { Quotes } from "./quotes";
import { useBusiness } from "./use-business";

const SHOWN = 8;

const STARS: Record<Side, string> = { praise: "4 or 5 stars", complaint: "1 to 3 stars" };

const SHARES = [
  { key: "reviews", label: "Reviews" },
  { key: "share", label: "Share", format: formatPercent },
];

export function Themes({ side }: { side: Side }) {
  const { asked, read } = useBusiness();
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-themes", { ...asked, side })}
      title={`Themes of ${side}`}
      finding={({ finding }) => finding.sentence}
      subtitle={({ reviews, peerReviews }) =>
        `Share of its ${plural(reviews, "review")} that ${side === "praise" ? "praise" : "complain of"} each thing${peerReviews > 0 ? ", and in grey a typical peer’s. Clear gaps come first" : ""}. Choose one to read its reviews.`
      }
      note={({ total }) => total > SHOWN && `The table has all ${total} themes.`}
      empty={`None of its reviews raises a known theme of ${side}.`}
      rows={({ rows }) => rows}
      columns={[
        { key: "theme", label: "Theme" },
        ...SHARES,
        { key: "typicalShare", label: "Typical peer", format: formatPercent },
        decimals("meanStars", "Stars", 1),
        { key: "p", label: "p", format: formatP },
      ]}
      height={420}
    >
      {({ rows }) => (
        <Bars
          format={(share) => formatPercent(share, share < 0.01 ? 1 : 0)}
          onSelect={(key) => read({ theme: `${side}:${key.trim()}` })}
          bars={rows
            .slice(0, SHOWN)
            .flatMap(({ theme, reviews, share, typicalShare }) => [
              { key: theme, value: share, n: reviews, colour: side === "praise" ? POSITIVE : NEGATIVE },
              ...(typicalShare === null
                ? []
                : [{ key: `${theme} `, label: " ", value: typicalShare, note: "peers", colour: NEUTRAL }]),
            ])}
        />
      )}
    </ChartFrame>
  );
}

export function OwnWords({ side }: { side: Side }) {
  const { asked, read } = useBusiness();
  const what = side === "praise" ? "its praise" : "its complaints";
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-words", { ...asked, side, limit: 4 })}
      title={`The words of ${what}`}
      subtitle={({ reviewsRead }) =>
        `Terms from its ${plural(reviewsRead, "review")} of ${STARS[side]} that are rarer elsewhere. They are picked from many and not tested, so any may be chance.`
      }
      empty="No word stands out clearly. That usually takes some dozens of reviews."
      rows={({ rows }) => rows}
      columns={[
        { key: "term", label: "Term" },
        ...SHARES,
        { key: "peerShare", label: "Peers’ share", format: formatPercent },
        decimals("z", "z", 1),
      ]}
    >
      {({ rows }) => (
        <ul className="grid grid-cols-1 gap-3">
          {rows.map(({ term, reviews, quotes }) => (
            <li key={term}>
              <button type="button" className="link font-semibold" onClick={() => read({ q: `"${term}"` })}>
                {term}
              </button>{" "}
              <span className="text-muted text-sm">in {plural(reviews, "review")}</span>
              <Quotes quotes={quotes} />
            </li>
          ))}
        </ul>
      )}
    </ChartFrame>
  );
}
