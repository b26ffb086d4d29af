"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { Bars } from "@/components/charts/bars";
import { cuisineColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Answered } from "@/components/ui/answered";
import type { Answer } from "@/lib/questions";

const CUISINES = 10;

/** The most reviewed cuisines, highest rate first. One that a single business carries says little of the cuisine. */
const mainCuisines = ({ rows }: Answer<"authenticity">) =>
  rows
    .filter(({ carriedBy }) => !carriedBy)
    .sort((a, b) => b.reviews - a.reviews)
    .slice(0, CUISINES)
    .sort((a, b) => b.rate - a.rate);

export function AuthenticCuisines() {
  const { href } = useFilter();
  const router = useRouter();
  return (
    <ChartFrame
      query={useAnswer("authenticity", { by: "cuisine" })}
      title="Which food gets called authentic"
      finding={(answer) => {
        const rows = mainCuisines(answer);
        const [top, last] = [rows[0], rows[rows.length - 1]];
        const contrast = top === last ? "" : `; ${last.key} in ${formatPercent(last.rate)}`;
        return `${top.key} food is called authentic in ${formatPercent(top.rate)} of its reviews${contrast}`;
      }}
      subtitle="Share of reviews that use authenticity language, with 95% intervals, for the most reviewed cuisines that no one business dominates."
      empty="No cuisine here has reviews from enough businesses."
      rows={mainCuisines}
      columns={[
        { key: "key", label: "Cuisine" },
        { key: "reviews", label: "Reviews" },
        { key: "matches", label: "Matches" },
        { key: "rate", label: "Rate", format: formatPercent },
      ]}
      height={308}
    >
      {(answer) => {
        const rows = mainCuisines(answer);
        return (
          <>
            <RegionLegend cuisines={rows.map(({ key }) => key)} />
            <Bars
              format={formatPercent}
              bars={rows.map(({ key, rate, low, high, reviews }) => ({
                key,
                value: rate,
                low,
                high,
                n: reviews,
                colour: cuisineColour(key),
              }))}
              onSelect={(cuisine) => router.push(href("/authenticity", { cuisine }))}
            />
          </>
        );
      }}
    </ChartFrame>
  );
}

export function Verdict() {
  const { href } = useFilter();
  return (
    <section className="border-accent border-l-4 py-1 pl-4 sm:pl-6">
      <h2 className="text-accent mb-2 text-sm font-semibold">
        Does “authentic” mean cheap and plain when the food is not European?
      </h2>
      <Answered query={useAnswer("authenticity-test")} height={64}>
        {({ sentence }) => <p className="max-w-4xl font-serif text-xl sm:text-2xl">{sentence}</p>}
      </Answered>
      <Link
        href={href("/authenticity/test")}
        prefetch={false}
        className="link mt-2 inline-block text-sm font-medium"
      >
        See how this was tested, and change its terms
      </Link>
    </section>
  );
}
