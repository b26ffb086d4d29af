"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { useAnswer } from "@/components/query/use-answer";
import { formatOdds, oddsColumns } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { Segmented } from "@/components/ui/controls/choices";
import { focusOn } from "@/components/ui/controls/focus";
import type { Specification } from "@/lib/questions/study/testing/robustness";
import { CHOICE_LABELS, DIRECTIONS, optionLabel, SpecificationCurve, themeIn } from "./specification-curve";

const EFFECTS = [
  { value: "adjusted", label: "The gap" },
  { value: "contrast", label: "Do the words widen it?" },
] as const;

export function Robustness() {
  const [effect, setEffect] = useQueryState(
    "effect",
    parseAsStringLiteral(["adjusted", "contrast"]).withDefault("adjusted"),
  );
  const { state, set, venues } = useStudy();
  const { theme, secondTheme } = state;
  const query = useAnswer("authenticity-robustness", { effect, theme, secondTheme, ...venues });

  function run({ preset, second, groups, scope }: Specification) {
    set({
      ...Object.fromEntries(Object.keys(state).map((name) => [name, null])),
      ...(themeIn(preset) === null ? { preset } : { theme: themeIn(preset) }),
      ...(themeIn(second) === null ? { second } : { secondTheme: themeIn(second) }),
      ...(themeIn(second) === null && { secondNegation: "count" }),
      ...venues,
      groups,
      scope,
    });
    focusOn(document.querySelector("main"), { preventScroll: true });
    scrollTo({ top: 0 });
  }

  return (
    <ChartFrame
      query={query}
      level={3}
      height={640}
      title="The robustness chart"
      finding={({ finding }) => finding.sentence}
      subtitle="Each column is the careful test under one mix of ready choices: its odds ratio and 95% interval on a log scale, above the choices that made it. Choose one to run it."
      controls={
        <Segmented
          label="Effect"
          options={EFFECTS}
          value={effect}
          onChange={(value) => void setEffect(value)}
        />
      }
      note={({ choices: [most], summary }) =>
        `${summary.median === null ? "" : `The choice of ${CHOICE_LABELS[most.choice]} moves the result most: its options' medians differ by ${formatOdds(most.spread)}. `}${summary.unclear} find no clear gap and ${summary.cannotTell} cannot tell. The lists mean different things (more “elegant” is no slight) and count negated uses, the columns share reviews, and chance alone makes up to one in twenty look clear.`
      }
      rows={({ rows }) => rows}
      columns={[
        {
          key: "preset",
          label: "Words",
          cell: (row) => (
            <button type="button" className="link" onClick={() => run(row)}>
              {optionLabel("preset", row.preset)}
            </button>
          ),
        },
        { key: "second", label: "Beside them", value: ({ second }) => optionLabel("second", second) },
        { key: "groups", label: "Groups", value: ({ groups }) => optionLabel("groups", groups) },
        { key: "scope", label: "Meeting", value: ({ scope }) => optionLabel("scope", scope) },
        ...oddsColumns<Specification>(),
        { key: "direction", label: "Reading", value: ({ direction }) => DIRECTIONS[direction].label },
      ]}
    >
      {({ rows, choices }) => <SpecificationCurve rows={rows} choices={choices} onSelect={run} />}
    </ChartFrame>
  );
}
