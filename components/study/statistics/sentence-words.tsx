"use client";

import { Bars } from "@/components/charts/bars";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatSigned } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ReadCount } from "@/components/study/evidence/read-count";
import { GROUP_COLOURS, GroupLegend } from "@/components/study/testing/pair-bars";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";

export function SentenceWords() {
  const { caption, names } = useWording();
  const { first, groups } = useStudy();
  const asked = { ...first, ...groups };
  const query = useAnswer("authenticity-words", asked);
  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      level={3}
      title="What else is in the sentence"
      subtitle={`The words beside ${names.first.words} that most set one group apart from the other, as z-scores. This is a list to read from and not a test: among so many words, some stand out by chance.`}
      note={({ read, matches }) =>
        `From ${formatCount(read[0])} and ${formatCount(read[1])} reviews${read.some((count, side) => count < matches[side]) ? ", drawn at random" : ""}. A word must occur at three restaurants; cuisines' names are left out.`
      }
      empty="Too few sentences to compare."
      rows={({ rows }) => rows}
      columns={[
        { key: "word", label: "Word" },
        { key: "reviewsA", label: query.answer?.labels[0] ?? "" },
        { key: "reviewsB", label: query.answer?.labels[1] ?? "" },
        { key: "z", label: "z", format: formatSigned },
      ]}
    >
      {({ rows, labels }) => (
        <>
          <GroupLegend labels={labels} />
          <Bars
            format={(z) => formatSigned(z, 1)}
            bars={rows.map(({ word, group, z }) => ({
              key: word,
              value: z,
              colour: GROUP_COLOURS[group],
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
