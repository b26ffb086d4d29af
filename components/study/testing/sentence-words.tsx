"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Legend } from "@/components/charts/frame/legend";
import { formatCount, formatSigned } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ReadCount } from "@/components/study/evidence/read-count";
import { useCaption } from "@/components/study/use-caption";
import { useStudy } from "@/components/study/use-study";

const COLOURS = { a: ACCENT, b: POSITIVE };

export function SentenceWords() {
  const caption = useCaption();
  const { first, all } = useStudy();
  const asked = { ...first, groups: all.groups, a: all.a, b: all.b };
  const query = useAnswer("authenticity-words", asked);
  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      level={3}
      title="What else is in the sentence"
      subtitle="The words that most set one group's sentences apart from the other's, as z-scores. Within ±2, chance can explain it."
      note={({ read, matches }) =>
        `From ${formatCount(read[0])} and ${formatCount(read[1])} reviews${read.some((count, side) => count < matches[side]) ? ", drawn at random" : ""}. A word must occur at three restaurants; cuisines' names are left out.`
      }
      empty="Too few sentences to compare."
      rows={({ rows }) => rows}
      columns={[
        { key: "word", label: "Word" },
        { key: "reviewsA", label: "In A" },
        { key: "reviewsB", label: "In B" },
        { key: "z", label: "z", format: formatSigned },
      ]}
    >
      {({ rows, labels }) => (
        <>
          <Legend
            items={[
              { label: labels[0], colour: COLOURS.a },
              { label: labels[1], colour: COLOURS.b },
            ]}
          />
          <Bars
            format={(z) => formatSigned(z, 1)}
            bars={rows.map(({ word, group, z }) => ({
              key: word,
              value: z,
              colour: COLOURS[group],
              aside: (
                <ReadCount
                  count={1}
                  title={`${labels[group === "a" ? 0 : 1]}: “${word}” in the same sentence`}
                  params={{ ...asked, group, secondTerms: [word], scope: "sentence", show: "both" }}
                >
                  read
                </ReadCount>
              ),
            }))}
          />
        </>
      )}
    </ChartFrame>
  );
}
