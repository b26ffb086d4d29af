import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { formatDecimal, formatPercent, plural } from "@/components/format";
import { Notice } from "@/components/ui/notice";
import type { Prediction } from "@/lib/model/rating/predict";
import { byClass, TASKS } from "@/lib/model/rating/stars";

export function Verdict({ prediction }: { prediction: Prediction }) {
  const { stars, expected, probabilities, warning } = prediction;
  const [low, neutral, high] = byClass(3, probabilities).map((share) => formatPercent(share, 0));
  const bars = TASKS[5].map(({ name }, at) => ({
    key: name,
    value: probabilities[at],
    colour: !warning && at + 1 === stars ? ACCENT : NEUTRAL,
  }));
  return (
    <div className="grid grid-cols-1 gap-4">
      <div aria-live="polite">
        <h2 className="font-serif text-4xl font-semibold">
          {warning ? "Not scored" : plural(stars, "star")}
          {!warning && (
            <span aria-hidden className="text-accent ml-3 text-3xl whitespace-nowrap">
              {"★".repeat(stars)}
              <span className="text-line">{"★".repeat(5 - stars)}</span>
            </span>
          )}
        </h2>
        {!warning && (
          <p className="text-muted mt-1 text-sm">
            Expected rating {formatDecimal(expected)}. Low {low}, neutral {neutral}, high (4 stars or more){" "}
            {high}.
          </p>
        )}
      </div>
      {warning && <Notice tone="warning">{warning}</Notice>}
      <Bars bars={bars.reverse()} domain={[0, 1]} format={(value) => formatPercent(value, 0)} />
    </div>
  );
}
