"use client";

import { Bars } from "@/components/charts/bars";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Columns } from "@/components/charts/plots";
import { formatDecimal, formatPercent, formatStars, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Grid } from "@/components/ui/page";
import { aboutMost, decimals, total } from "./columns";

export const REVIEW_COLUMNS = [
  { key: "reviews", label: "Reviews" },
  decimals("meanStars", "Mean stars"),
  decimals("meanLength", "Mean characters", 0),
];

const VOTES = ["useful", "funny", "cool"] as const;

/** These charts set the stars filter, so they keep every rating on show. */
function useByStars() {
  const { has, toggle } = useFilter();
  return {
    frame: {
      query: useAnswer("review-groups", { by: "stars" }, { filters: { stars: null } }),
      columns: [
        { key: "key", label: "Stars" },
        ...REVIEW_COLUMNS.filter(({ key }) => key !== "meanStars"),
        ...VOTES.map((vote) => decimals(vote, `Mean ${vote} votes`)),
      ],
    },
    mark: (key: string, value: number | null) => ({ key, value: value ?? 0, selected: has("stars", key) }),
    onSelect: (stars: string) => toggle("stars", stars),
  };
}

export function ReviewStars() {
  const { frame, mark, onSelect } = useByStars();
  return (
    <ChartFrame
      {...frame}
      title="Reviews by stars"
      finding={({ rows, reviews }) =>
        aboutMost(
          rows,
          (row) => row.reviews,
          (top) =>
            `${formatPercent(top.reviews / reviews, 0)} of reviews give ${plural(Number(top.key), "star")}`,
        )
      }
      subtitle={({ rows, reviews }) =>
        `${plural(reviews, "review")} by rating. The mean is ${formatStars(total(rows, (row) => Number(row.key) * row.reviews) / reviews)}.`
      }
      rows={({ rows }) => rows}
    >
      {({ rows }) => (
        <Columns
          columns={rows.map(({ key, reviews }) => mark(key, reviews))}
          x={{ label: "Stars" }}
          y={{ label: "Reviews" }}
          height={310}
          onSelect={onSelect}
        />
      )}
    </ChartFrame>
  );
}

export function LengthByStars() {
  const { frame, mark, onSelect } = useByStars();
  return (
    <ChartFrame
      {...frame}
      title="Length by stars"
      finding={({ finding }) => finding?.sentence}
      subtitle="Mean length of a review at each rating."
      rows={({ rows }) => rows}
    >
      {({ rows }) => (
        <Columns
          columns={rows.map(({ key, meanLength }) => mark(key, meanLength))}
          x={{ label: "Stars" }}
          y={{ label: "Mean characters" }}
          onSelect={onSelect}
        />
      )}
    </ChartFrame>
  );
}

export function Votes() {
  const { frame, mark, onSelect } = useByStars();
  return (
    <ChartFrame
      {...frame}
      title="Votes by stars"
      finding={({ votesFinding }) => votesFinding?.sentence}
      subtitle="Mean votes that a review at each rating received, where the file says. The three share one scale."
      rows={({ rows }) => rows}
      height={170}
    >
      {({ rows }) => (
        <Grid columns={3}>
          {VOTES.map((vote) => (
            <div key={vote} className="lg:pr-6">
              <p className="mb-1 text-sm font-medium capitalize">{vote}</p>
              <Bars
                bars={rows
                  .toReversed()
                  .map((row) => ({ ...mark(row.key, row[vote]), label: `${row.key} ★` }))}
                domain={[0, Math.max(...rows.flatMap((row) => VOTES.map((each) => row[each] ?? 0)))]}
                format={formatDecimal}
                onSelect={onSelect}
              />
            </div>
          ))}
        </Grid>
      )}
    </ChartFrame>
  );
}

export function Lengths() {
  return (
    <ChartFrame
      query={useAnswer("review-groups", { by: "length" })}
      title="Reviews by length"
      finding={({ rows }) =>
        aboutMost(
          rows,
          (row) => row.reviews,
          ({ key }) => `The commonest length is ${key} characters`,
        )
      }
      subtitle="Reviews in each band of 100 characters."
      rows={({ rows }) => rows}
      columns={[{ key: "key", label: "Characters" }, ...REVIEW_COLUMNS]}
    >
      {({ rows }) => (
        <Columns
          histogram
          columns={rows.map(({ key, reviews }) => ({ key: key.split("–")[0], value: reviews }))}
          x={{ label: "Characters, from" }}
          y={{ label: "Reviews" }}
        />
      )}
    </ChartFrame>
  );
}
