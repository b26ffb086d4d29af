"use client";

import { NEGATIVE, NEUTRAL, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Legend } from "@/components/charts/frame/legend";
import { decimals } from "@/components/explore/columns";
import { formatCount, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import type { Answer } from "@/lib/questions";
import { Quotes } from "./quotes";
import { useBusiness } from "./use-business";

const SHOWN = 8;

const useDishes = () => useAnswer("business-dishes", { id: useBusiness().id, limit: 30 });

const tally = ({ warm, cold }: { warm: number; cold: number }) =>
  `${formatCount(warm)} warm, ${formatCount(cold)} cold`;

function Dish({ row, most }: { row: Answer<"business-dishes">["rows"][number]; most: number }) {
  const { read } = useBusiness();
  const { dish, terms, reviews, warm, cold, quotes } = row;
  const parts = [
    [warm, POSITIVE],
    [reviews - warm - cold, NEUTRAL],
    [cold, NEGATIVE],
  ] as const;
  const quote = cold >= warm / 2 ? (quotes.cold ?? quotes.warm) : (quotes.warm ?? quotes.cold);
  return (
    <li>
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <button
          type="button"
          className="link font-semibold first-letter:uppercase"
          onClick={() => read({ q: terms.map((term) => `"${term}"`).join(" "), any: true })}
        >
          {dish}
        </button>
        <span className="text-muted text-sm">
          {plural(reviews, "review")}: {tally(row)}
        </span>
      </div>
      <div aria-hidden className="mt-1 flex h-3 gap-px">
        {parts.map(
          ([count, colour]) =>
            count > 0 && (
              <span
                key={colour}
                className="rounded-xs"
                style={{ width: `${(100 * count) / most}%`, background: colour }}
              />
            ),
        )}
      </div>
      <Quotes quotes={quote ? [quote] : []} />
    </li>
  );
}

export function Dishes() {
  return (
    <ChartFrame
      query={useDishes()}
      title="Dishes that its reviewers name"
      subtitle={({ learnt }) =>
        `Reviews that name each dish or drink, by ${learnt ? "the tone of those sentences, which may be about more than the dish" : "the words of those sentences, since no model has read them"}.`
      }
      note={({ rows }) => rows.length > SHOWN && `The table has ${rows.length}.`}
      empty="No dish that Aftertaste knows is named in three reviews or more."
      rows={({ rows }) => rows}
      columns={[
        { key: "dish", label: "Dish" },
        { key: "reviews", label: "Reviews" },
        { key: "warm", label: "Warm" },
        { key: "cold", label: "Cold" },
        decimals("tone", "Mean tone, −1 to 1"),
      ]}
    >
      {({ rows }) => (
        <>
          <Legend
            items={[
              { label: "Warm", colour: POSITIVE },
              { label: "Neither", colour: NEUTRAL },
              { label: "Cold", colour: NEGATIVE },
            ]}
          />
          <ul className="mt-3 grid grid-cols-1 gap-x-10 gap-y-4 lg:grid-cols-2">
            {rows.slice(0, SHOWN).map((row) => (
              <Dish key={row.dish} row={row} most={rows[0].reviews} />
            ))}
          </ul>
        </>
      )}
    </ChartFrame>
  );
}

/** The same in a line, for the printed summary. */
export function DishesInBrief() {
  const rows = useDishes().answer?.rows.slice(0, SHOWN) ?? [];
  return (
    rows.length > 0 && (
      <p className="hidden text-sm print:block">
        <strong>Dishes named, with the reviews that are warm or cold about each:</strong>{" "}
        {rows.map((row) => `${row.dish} (${tally(row)})`).join("; ")}.
      </p>
    )
  );
}
