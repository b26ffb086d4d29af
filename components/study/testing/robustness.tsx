"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatP } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useStudy } from "@/components/study/use-study";
import { Segmented } from "@/components/ui/controls/choices";
import type { Specification } from "@/lib/questions/study/testing/robustness";
import { formatOdds } from "./odds-scale";
import { CHOICE_LABELS, DIRECTIONS, optionLabel, SpecificationCurve, themeIn } from "./specification-curve";

const EFFECTS = [
  { value: "adjusted", label: "The gap" },
  { value: "contrast", label: "The gap ÷ that in other reviews" },
] as const;

export function Robustness() {
  const [effect, setEffect] = useQueryState(
    "effect",
    parseAsStringLiteral(["adjusted", "contrast"]).withDefault("adjusted"),
  );
  const { state, set } = useStudy();
  const { theme, secondTheme } = state;
  const query = useAnswer("authenticity-robustness", { effect, theme, secondTheme });

  function run({ preset, second, groups, scope }: Specification) {
    set({
      ...Object.fromEntries(Object.keys(state).map((name) => [name, null])),
      ...(themeIn(preset) === null ? { preset } : { theme: themeIn(preset) }),
      ...(themeIn(second) === null ? { second } : { secondTheme: themeIn(second) }),
      groups,
      scope,
    });
    scrollTo({ top: 0 });
  }

  return (
    <ChartFrame
      query={query}
      level={3}
      height={640}
      title="The robustness chart"
      finding={({ total, summary }) =>
        `Of ${total} ways to ask, ${summary.more} find clearly more in group A, ${summary.less} clearly less`
      }
      subtitle="Each column is the careful test under one mix of presets: its odds ratio and 95% interval on a log scale, above the choices that made it. Choose one to run it."
      controls={
        <Segmented
          label="Effect"
          options={EFFECTS}
          value={effect}
          onChange={(value) => void setEffect(value)}
        />
      }
      note={({ choices: [most], summary }) =>
        `${summary.median === null ? "" : `The choice of ${CHOICE_LABELS[most.choice]} moves the result most: its options' medians differ by ${formatOdds(most.spread)}. `}${summary.unclear} find no clear gap and ${summary.cannotTell} cannot tell. The second lexicons mean different things (more “refined” is no slight), the columns share reviews, and chance alone makes up to one in twenty look clear.`
      }
      rows={({ rows }) => rows}
      columns={[
        {
          key: "preset",
          label: "First lexicon",
          cell: (row) => (
            <button type="button" className="link" onClick={() => run(row)}>
              {optionLabel(row.preset)}
            </button>
          ),
        },
        { key: "second", label: "Second", value: ({ second }) => optionLabel(second) },
        { key: "groups", label: "Groups" },
        { key: "scope", label: "Scope" },
        { key: "estimate", label: "Odds ratio", format: formatOdds },
        { key: "low", label: "From", format: formatOdds },
        { key: "high", label: "To", format: formatOdds },
        { key: "p", label: "p", format: formatP },
        { key: "direction", label: "Reading", value: ({ direction }) => DIRECTIONS[direction].label },
      ]}
    >
      {({ rows, choices }) => <SpecificationCurve rows={rows} choices={choices} onSelect={run} />}
    </ChartFrame>
  );
}
