import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { formatDecimal, formatPercent } from "@/components/format";
import { Notice } from "@/components/ui/notice";
import type { Prediction } from "@/lib/model/rating/predict";
import { likelyRange, TASKS } from "@/lib/model/rating/stars";

const TOO_LITTLE =
  "This says too little about the visit. Add what was good or bad, such as the food, the service or the price.";

/** Five stars, filled exactly as far as the rating. */
function Meter({ rating }: { rating: number }) {
  return (
    <span aria-hidden className="text-line relative ml-3 inline-block text-3xl whitespace-nowrap">
      ★★★★★
      <span
        className="text-accent absolute inset-y-0 left-0 overflow-hidden"
        style={{ width: `${20 * rating}%` }}
      >
        ★★★★★
      </span>
    </span>
  );
}

export function Verdict({ prediction }: { prediction: Prediction }) {
  const { expected, probabilities, warning, unsure } = prediction;
  const { from, to, chance } = likelyRange(probabilities);
  const bars = TASKS[5].map(({ name, stars: [stars] }, at) => ({
    key: name,
    value: probabilities[at],
    colour: !unsure && stars >= from && stars <= to ? ACCENT : NEUTRAL,
  }));
  const range = from === to ? TASKS[5][from - 1].name : `${from} ${to - from > 1 ? "to" : "or"} ${to} stars`;
  return (
    <div className="grid grid-cols-1 gap-4">
      <div aria-live="polite">
        <h2 className="font-serif text-4xl font-semibold">
          {warning ? "Not scored" : unsure ? "Can’t tell" : `${formatDecimal(expected, 1)} stars`}
          {!unsure && <Meter rating={expected} />}
        </h2>
        {!unsure && (
          <p className="text-muted mt-1 text-sm">
            The expected rating. About {Math.min(99, Math.round(100 * chance))} in 100 such reviews give{" "}
            {range}.
          </p>
        )}
      </div>
      {unsure && <Notice tone={warning ? "warning" : "info"}>{warning ?? TOO_LITTLE}</Notice>}
      <Bars bars={bars.reverse()} domain={[0, 1]} format={(value) => formatPercent(value, 0)} />
    </div>
  );
}
