"use client";

import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { NEGATIVE, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Answered, Empty } from "@/components/ui/answered";
import { Segmented, Select } from "@/components/ui/controls/choices";
import { Controls } from "@/components/ui/controls/fields";
import { Grid, Page, Section } from "@/components/ui/page";
import { SIDE_STARS, SIDES, type Side } from "@/lib/taxonomy/sides";
import { ToneWords } from "./tone-words";
import { useWordChart } from "./use-word-chart";

function CuisineWords({ cuisine, side }: { cuisine: string; side: Side }) {
  const praise = side === "praise";
  const narrowing = { cuisine, region: null, stars: SIDE_STARS[side] };
  const { columns, bars } = useWordChart(praise ? POSITIVE : NEGATIVE, narrowing, "other cuisines");
  return (
    <ChartFrame
      level={3}
      query={useAnswer(
        "cuisine-words",
        { of: cuisine, side, limit: 12 },
        { filters: { cuisine: null, region: null } },
      )}
      title={`What ${cuisine} restaurants are ${praise ? "praised" : "blamed"} for`}
      finding={({ finding }) => finding.sentence}
      subtitle={({ reviewsRead }) =>
        `Share of the ${formatCount(reviewsRead)} reviews of ${praise ? "4 or 5" : "1 to 3"} stars that use each term, versus such reviews of other cuisines.`
      }
      empty="No word stands out clearly in these reviews."
      rows={({ rows }) => rows}
      columns={columns}
      height={336}
    >
      {({ rows }) => bars(rows)}
    </ChartFrame>
  );
}

export function WordsPage() {
  const [{ unit, rank, of }, set] = useQueryStates({
    unit: parseAsStringLiteral(["words", "phrases"]).withDefault("words"),
    rank: parseAsStringLiteral(["distinctive", "frequent"]).withDefault("distinctive"),
    of: parseAsString,
  });
  const { filter } = useFilter();
  const cuisines = useAnswer(
    "business-groups",
    { by: "cuisine" },
    { filters: { stars: null, from: null, to: null } },
  );
  return (
    <Page
      title="The words of praise and blame"
      lead="Click a word to read the reviews that use it. Stop words and names are left out."
    >
      <Controls>
        <Segmented
          label="Unit"
          options={[
            { value: "words", label: "Words" },
            { value: "phrases", label: "Two-word phrases" },
          ]}
          value={unit}
          onChange={(unit) => set({ unit })}
        />
        <Segmented
          label="Ranking"
          options={[
            { value: "distinctive", label: "Most distinctive" },
            { value: "frequent", label: "Most frequent" },
          ]}
          value={rank}
          onChange={(rank) => set({ rank })}
        />
      </Controls>
      <Grid>
        <ToneWords tone="positive" unit={unit} rank={rank} />
        <ToneWords tone="negative" unit={unit} rank={rank} />
      </Grid>
      <Section
        title="What each cuisine is praised and blamed for"
        lead="A term is listed when these reviews use it more than other cuisines’ reviews with the same stars, and more than this cuisine’s other reviews. The lists are picked from thousands of terms, so some entries are chance; those in a headline have passed a stricter test."
      >
        <Answered query={cuisines}>
          {({ rows }) => {
            const names = rows.map(({ key }) => key);
            const cuisine = [of, ...filter.cuisine, ...names].find(
              (name) => name !== null && names.includes(name),
            );
            if (!cuisine) return <Empty>None of these businesses has a cuisine.</Empty>;
            return (
              <div className="grid grid-cols-1 gap-5">
                <Select
                  label="Cuisine to describe"
                  className="w-56"
                  options={names.sort()}
                  value={cuisine}
                  onChange={(of) => set({ of })}
                />
                <Grid>
                  {SIDES.map((side) => (
                    <CuisineWords key={side} cuisine={cuisine} side={side} />
                  ))}
                </Grid>
              </div>
            );
          }}
        </Answered>
      </Section>
    </Page>
  );
}
