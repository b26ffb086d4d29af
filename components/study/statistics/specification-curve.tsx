import { ACCENT, NEUTRAL, POSITIVE } from "@/components/charts/colours";
import { Legend } from "@/components/charts/frame/legend";
import { formatOdds, oddsReach } from "@/components/study/odds";
import type { Answer } from "@/lib/questions";
import type { Direction, Specification } from "@/lib/questions/study/testing/robustness";
import { GROUP_LABELS } from "@/lib/study/grouping/group-presets";
import { PRESETS, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";

export const CHOICE_LABELS = {
  preset: "words under study",
  second: "words beside them",
  groups: "groups",
  scope: "where they meet",
};

export const DIRECTIONS: Record<Direction, { label: string; colour: string }> = {
  more: { label: "More at non-European restaurants", colour: ACCENT },
  less: { label: "Less there", colour: POSITIVE },
  unclear: { label: "No clear gap", colour: NEUTRAL },
  "cannot-tell": { label: "Too few restaurants", colour: "var(--color-line)" },
};

/** The theme that a choice of lexicon stands for, when it is not a preset. */
export const themeIn = (option: string) => /^theme:(.*)/.exec(option)?.[1] ?? null;

const labelsOf = (presets: Record<string, LexiconPreset>) =>
  Object.fromEntries(Object.entries(presets).map(([name, { label }]) => [name, label]));

const OPTION_LABELS: Record<keyof typeof CHOICE_LABELS, Record<string, string | undefined>> = {
  preset: labelsOf(PRESETS),
  second: labelsOf(SECOND_PRESETS),
  groups: GROUP_LABELS,
  scope: { review: "in one review", sentence: "in one sentence" },
};

export const optionLabel = (choice: keyof typeof CHOICE_LABELS, option: string) =>
  OPTION_LABELS[choice][option] ?? `the theme “${themeIn(option)}”`;

const HEIGHT = 220;
const ROW = "grid grid-cols-[9rem_1fr] sm:grid-cols-[17rem_1fr] items-center gap-x-2 text-xs";

interface Props extends Pick<Answer<"authenticity-robustness">, "rows" | "choices"> {
  onSelect: (specification: Specification) => void;
}

/** Every estimate in order of size, above a strip for each choice that marks the estimates that made it. */
export function SpecificationCurve({ rows, choices, onSelect }: Props) {
  const drawn = rows.flatMap((row) =>
    row.estimate && row.low && row.high
      ? { ...row, estimate: row.estimate, low: row.low, high: row.high }
      : [],
  );
  const reach = oddsReach(drawn.map(({ estimate }) => estimate));
  const y = (ratio: number) =>
    (HEIGHT / 2) * (1 - Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(reach))));
  const strip = (height: number) => ({
    viewBox: `0 0 ${drawn.length || 1} ${height}`,
    preserveAspectRatio: "none",
    width: "100%",
    height,
  });
  const ticks = [reach, Math.sqrt(reach), 1, 1 / Math.sqrt(reach), 1 / reach];

  return (
    <div
      role="img"
      aria-label="Odds ratios under every choice, in order of size. The table view has the numbers."
    >
      <Legend items={Object.values(DIRECTIONS)} />
      <div className={`${ROW} mt-5`}>
        <div className="text-muted relative h-full">
          {ticks.map((tick) => (
            <span key={tick} className="absolute right-0 -translate-y-1/2" style={{ top: y(tick) }}>
              {tick === 1 ? "No gap, 1×" : formatOdds(tick)}
            </span>
          ))}
        </div>
        <svg {...strip(HEIGHT)} className="overflow-visible">
          {ticks.map((tick) => (
            <rect
              key={tick}
              y={y(tick)}
              width={drawn.length}
              height={1}
              fill={tick === 1 ? "var(--color-ink)" : "var(--color-line)"}
            />
          ))}
          {drawn.map((row, x) => (
            <g
              key={x}
              fill={DIRECTIONS[row.direction].colour}
              className="cursor-pointer"
              onClick={() => onSelect(row)}
            >
              <title>{`${choices.map(({ choice }) => optionLabel(choice, row[choice])).join("; ")}: ${formatOdds(row.estimate)} (${formatOdds(row.low)} to ${formatOdds(row.high)})`}</title>
              <rect
                x={x + 0.1}
                width={0.8}
                y={y(row.high)}
                height={y(row.low) - y(row.high)}
                opacity={0.35}
              />
              <rect x={x} width={1} y={y(row.estimate) - 2} height={4} />
            </g>
          ))}
        </svg>
      </div>
      {choices.map(({ choice, options }) => (
        <div key={choice} className="mt-3">
          <p className="text-xs font-semibold first-letter:uppercase">{CHOICE_LABELS[choice]}</p>
          {options.map(({ option }) => (
            <div key={option} className={ROW}>
              <span className="text-muted text-right wrap-anywhere">{optionLabel(choice, option)}</span>
              <svg {...strip(10)}>
                {drawn.map(
                  (row, x) =>
                    row[choice] === option && (
                      <rect
                        key={x}
                        x={x + 0.1}
                        width={0.8}
                        height={10}
                        fill={DIRECTIONS[row.direction].colour}
                      />
                    ),
                )}
              </svg>
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
