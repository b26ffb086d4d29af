"use client";

import { regionColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Legend } from "@/components/charts/frame/legend";
import { useAnswer } from "@/components/query/use-answer";
import { countColumn } from "@/components/study/evidence/read-count";
import { formatOdds, oddsColumns, oddsReach } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { kindOfFood } from "@/lib/study/wording/groups";

type Row = Answer<"themes-by-region">["rows"][number];

const ROW = "grid grid-cols-[5.5rem_1fr] items-center";

const drawable = (rows: Row[]) =>
  rows.flatMap(({ estimate, low, high, ...row }) =>
    row.enough && estimate && low && high ? { ...row, estimate, low, high } : [],
  );

/** A dot and an interval for each region, in a band for each theme. */
function Forest({ rows }: { rows: ReturnType<typeof drawable> }) {
  const reach = oddsReach(rows.map(({ estimate }) => estimate));
  const at = (ratio: number) => 50 + 50 * Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(reach)));
  const regions = [...new Set(rows.map(({ key }) => key))];
  return (
    <div role="img" aria-label="Odds ratios of each theme by region. The table view has the numbers.">
      <Legend items={regions.map((label) => ({ label, colour: regionColour(label) }))} />
      {[...new Set(rows.map(({ theme }) => theme))].map((theme) => (
        <div key={theme} className={`${ROW} border-t text-sm`}>
          “{theme}”
          <div className="relative mr-4 min-h-7 py-1">
            <span className="border-muted absolute inset-y-0 left-1/2 border-l border-dashed" />
            {rows
              .filter((row) => row.theme === theme)
              .map(({ key, estimate, low, high }) => (
                <div key={key} className="relative h-[9px]" title={`${key}: ${formatOdds(estimate)}`}>
                  <span
                    className="absolute top-1 h-0.5"
                    style={{
                      left: `${at(low)}%`,
                      width: `${at(high) - at(low)}%`,
                      background: regionColour(key),
                    }}
                  />
                  <span
                    className="absolute top-px -ml-1 size-2 rounded-full"
                    style={{ left: `${at(estimate)}%`, background: regionColour(key) }}
                  />
                </div>
              ))}
          </div>
        </div>
      ))}
      <div className={`${ROW} text-muted border-t pt-1 text-xs`}>
        Odds
        <div className="relative mr-4 h-4">
          {[1 / reach, 1, reach].map((tick) => (
            <span key={tick} className="absolute -ml-8 w-16 text-center" style={{ left: `${at(tick)}%` }}>
              {tick === 1 ? "the same" : tick < 1 ? `1/${reach}` : `${reach}×`}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}

export function ThemesByRegion() {
  const { venues } = useStudy();
  const { caption } = useWording();
  return (
    <ChartFrame
      query={useAnswer("themes-by-region", venues)}
      level={3}
      height={340}
      caption={caption.venues}
      title="Every theme, region by region"
      finding={({ finding }) => finding.sentence}
      subtitle={({ reference }) =>
        `Each region’s odds of each theme against ${kindOfFood(reference ?? "")} food, between reviews of like stars, price and length, with 95% intervals on a log scale.`
      }
      note={({ rows }) =>
        rows.some(({ enough }) => !enough) && "Results from too few reviews are only in the table."
      }
      empty="Too few reviews to compare regions."
      rows={({ rows }) => (drawable(rows).length > 0 ? rows : [])}
      columns={[
        { key: "theme", label: "Theme" },
        { key: "key", label: "Region" },
        ...oddsColumns<Row>(),
        countColumn("matches", "Reviews", ({ theme, key, params }: Row) => ({
          title: `${key}: “${theme}”`,
          params: { ...venues, ...params, by: "region", key },
        })),
      ]}
    >
      {({ rows }) => <Forest rows={drawable(rows)} />}
    </ChartFrame>
  );
}
