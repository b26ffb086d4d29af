import clsx from "clsx";
import { Fragment, type ReactNode } from "react";
import { formatCount } from "@/components/format";
import { ACCENT } from "./colours";

export interface Bar {
  key: string;
  label?: string;
  value: number;
  /** The interval's ends. */
  low?: number | null;
  high?: number | null;
  n?: number;
  /** Shown after the value, in place of n. */
  note?: string;
  /** At the row's end and outside its button, so it can hold a link of its own. */
  aside?: ReactNode;
  colour?: string;
  selected?: boolean;
}

interface Props {
  bars: readonly Bar[];
  format?: (value: number) => string;
  /** The scale's ends, when it should not follow the values. */
  domain?: [number, number];
  /** A dashed line, such as the overall rate. */
  reference?: { value: number; label: string };
  /** Dots suit a scale that does not start at zero. */
  mark?: "bar" | "dot";
  onSelect?: (key: string) => void;
}

/** The characters that fit on a phone's line beside a bar of a readable length. */
const BESIDE_A_BAR = 26;
const ASIDE_LENGTH = 12;

const noteOf = ({ note, n }: Bar) => note ?? (n === undefined ? "" : `n = ${formatCount(n)}`);

/** Horizontal bars in the given order, labelled directly. They are plain HTML, so they read and tab as a list. */
export function Bars({ bars, format = formatCount, domain, reference, mark = "bar", onSelect }: Props) {
  const ends = bars.flatMap(({ value, low, high }) => [value, low ?? value, high ?? value]);
  const reach = [0, reference?.value ?? 0, ...ends].filter(Number.isFinite);
  const [min, max] = domain ?? [Math.min(...reach), Math.max(...reach)];
  const at = (value: number) => 100 * Math.min(1, Math.max(0, (value - min) / (max - min || 1)));
  const between = (a: number, b: number) => ({
    left: `${at(Math.min(a, b))}%`,
    width: `${Math.abs(at(a) - at(b))}%`,
  });
  const anySelected = bars.some(({ selected }) => selected);
  const longest = (text: (bar: Bar) => string) => Math.max(...bars.map((bar) => text(bar).length));
  // A bar without a label belongs with the one above, and a line between them would part the pair.
  const paired = bars.some(({ label }) => label?.trim() === "");
  const startsPair = (row: number) => paired && row > 0 && bars[row].label?.trim() !== "";
  // On a phone, this much text would leave no room for the bars, so it goes above them.
  const stacked =
    !paired &&
    longest(({ key, label = key }) => label) +
      longest(({ value }) => format(value)) +
      longest(noteOf) +
      (bars.some(({ aside }) => aside) ? ASIDE_LENGTH : 0) >
      BESIDE_A_BAR;
  const Row = onSelect ? "button" : "div";
  return (
    <>
      <div className="grid grid-cols-[fit-content(38%)_minmax(3rem,1fr)_auto_auto_auto] text-sm">
        {bars.map(({ key, label = key, value, low, high, aside, colour = ACCENT, selected }, row) => (
          <Fragment key={key}>
            <Row
              {...(onSelect && { type: "button", onClick: () => onSelect(key), "aria-pressed": selected })}
              className={clsx(
                "col-span-4 grid grid-cols-subgrid items-center rounded text-left",
                paired ? "min-h-5" : "min-h-7",
                startsPair(row) && "mt-2",
                stacked && "max-sm:flex max-sm:flex-wrap max-sm:items-baseline max-sm:pt-1.5",
                onSelect && "hover:bg-wash",
                selected && "font-semibold",
              )}
            >
              <span
                className={clsx(
                  "pr-3 leading-tight wrap-break-word",
                  !paired && "py-0.5",
                  stacked && "max-sm:grow max-sm:basis-2/5 max-sm:pr-0",
                )}
              >
                {label}
              </span>
              <span
                className={clsx(
                  "relative flex h-full items-center",
                  stacked && "max-sm:order-last max-sm:h-5 max-sm:basis-full",
                  anySelected && !selected && "opacity-35",
                )}
              >
                {mark === "bar" ? (
                  <span
                    className="absolute h-4 min-w-px rounded-xs"
                    style={{ ...between(0, value), background: colour }}
                  />
                ) : (
                  <span className="bg-line absolute h-px w-full" />
                )}
                {low != null && high != null && (
                  <span
                    className={clsx(
                      "border-ink absolute flex h-2 items-center",
                      // An interval that runs off the scale has no cap there.
                      low >= min && "border-l",
                      high <= max && "border-r",
                    )}
                    style={between(low, high)}
                  >
                    <span className="bg-ink ring-surface/70 h-px w-full ring-1" />
                    <span className="sr-only">
                      interval {format(low)} to {format(high)},
                    </span>
                  </span>
                )}
                {reference && (
                  <span
                    className="border-muted absolute h-full border-l border-dashed"
                    style={{ left: `${at(reference.value)}%` }}
                  />
                )}
                {mark === "dot" && (
                  <span
                    className="absolute -ml-1.5 size-3 rounded-full"
                    style={{ left: `${at(value)}%`, background: colour }}
                  />
                )}
              </span>
              <span className="pl-3 text-right font-medium whitespace-nowrap">{format(value)}</span>
              <span className="text-muted text-right text-xs font-normal whitespace-nowrap not-empty:pl-2.5">
                {noteOf(bars[row]) || null}
              </span>
            </Row>
            <span
              className={clsx(
                "text-muted self-center text-right text-xs whitespace-nowrap not-empty:pl-2.5",
                stacked && "max-sm:self-end max-sm:pb-0.5",
                startsPair(row) && "mt-2",
              )}
            >
              {aside}
            </span>
          </Fragment>
        ))}
      </div>
      {reference && (
        <p className="text-muted mt-2 text-xs">
          Dashed line: {reference.label}, {format(reference.value)}.
        </p>
      )}
    </>
  );
}
