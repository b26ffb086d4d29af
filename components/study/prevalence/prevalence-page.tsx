"use client";

import { parseAsFloat, parseAsInteger, parseAsStringLiteral, useQueryStates } from "nuqs";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { LexiconEditor } from "@/components/study/editors/lexicon-editor";
import { VenueOptions } from "@/components/study/editors/venue-options";
import { EvidenceDrawer } from "@/components/study/evidence/evidence";
import { ReadCount } from "@/components/study/evidence/read-count";
import { Share } from "@/components/study/share";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { CheckDrawer } from "@/components/themes/checking/check-drawer";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { Segmented } from "@/components/ui/controls/choices";
import { NumberField } from "@/components/ui/controls/fields";
import { Grid, Page, Section } from "@/components/ui/page";
import { NORTH_FROM, URBAN_FROM } from "@/lib/study/grouping/breakdown-names";
import { say } from "@/lib/study/wording/naming";
import { AgainstReference } from "./against-reference";
import { BreakdownChart } from "./breakdown-chart";
import { OverTime } from "./over-time";
import { Rollup, StateMap } from "./places";
import { SideBySide } from "./side-by-side";

const KINDS = [
  { value: "cuisine", label: "Cuisine" },
  { value: "category", label: "Yelp category" },
  { value: "city", label: "City" },
] as const;

export function PrevalencePage() {
  const { first } = useStudy();
  const [{ by, minReviews, northFrom, urbanFrom }, set] = useQueryStates({
    by: parseAsStringLiteral(KINDS.map(({ value }) => value)).withDefault("cuisine"),
    minReviews: parseAsInteger.withDefault(100),
    northFrom: parseAsFloat.withDefault(NORTH_FROM),
    urbanFrom: parseAsInteger.withDefault(URBAN_FROM),
  });
  const { answer, stale, error } = useAnswer("authenticity", { ...first, by: "stars" });
  const params = { minReviews };
  const { names, choices } = useWording();
  const { words, epithet } = names.first;
  const matching = say(names.first);

  return (
    <Page
      title={epithet ? `Which food gets called ${words}?` : `Whose reviews ${matching}?`}
      lead={
        <p data-stale={stale} className="min-h-14">
          {answer && !error && (
            <>
              <ReadCount count={answer.total.matches} title={`Reviews that ${matching}`} params={first} /> of{" "}
              {plural(answer.total.reviews, "review")}, or {formatPercent(answer.total.rate, 2)}, {matching}.{" "}
              {choices.first} A bar or a state filters the page, and every underlined count opens its reviews.
            </>
          )}
        </p>
      }
    >
      {answer && <ThemeNotes themes={answer.themes} />}
      <div className="card grid grid-cols-1 gap-3">
        <LexiconEditor side="first" label="The words" />
        <VenueOptions />
      </div>
      <BreakdownChart
        by={by}
        level={2}
        title={`By ${by}`}
        noun={KINDS.find(({ value }) => value === by)?.label ?? by}
        params={params}
        controls={(errorAt) => (
          <div className="flex flex-wrap items-end gap-4">
            <Segmented
              label="Group by"
              options={KINDS}
              value={by}
              onChange={(value) => void set({ by: value })}
            />
            <NumberField
              label="Minimum reviews"
              min={0}
              value={minReviews}
              error={errorAt("minReviews")}
              onCommit={(value) => void set({ minReviews: value })}
            />
          </div>
        )}
      />
      <Section title={`What else goes with ${words}`}>
        <BreakdownChart by="region" title="By cuisine region" noun="Region" params={params} />
        <AgainstReference minReviews={minReviews} />
        <Grid>
          <div className="grid grid-cols-1 gap-5">
            <BreakdownChart by="stars" title="By the review's stars" noun="Stars" params={params} />
            <BreakdownChart by="price" title="By price" noun="Price" params={params} />
          </div>
          <BreakdownChart by="year" title="By year" noun="Year" params={params} />
        </Grid>
      </Section>
      <Section title="Where">
        <Grid>
          <StateMap minReviews={minReviews} />
          <div className="grid grid-cols-1 gap-5">
            <BreakdownChart
              by="latitude"
              title="North and south"
              noun="Side"
              definition={`North is from ${northFrom}° N.`}
              params={{ minReviews, northFrom }}
              controls={(errorAt) => (
                <NumberField
                  label="North from, °N"
                  step="any"
                  value={northFrom}
                  error={errorAt("northFrom")}
                  onCommit={(value) => void set({ northFrom: value })}
                />
              )}
            />
            <BreakdownChart
              by="urbanity"
              title="Urban and rural"
              noun="Kind of place"
              definition={`The data has no populations, so a city is urban when it has at least ${formatCount(urbanFrom)} businesses here. Small suburbs count as rural.`}
              params={{ minReviews, urbanFrom }}
              controls={(errorAt) => (
                <NumberField
                  label="Businesses for urban"
                  className="w-44"
                  min={1}
                  value={urbanFrom}
                  error={errorAt("urbanFrom")}
                  onCommit={(value) => void set({ urbanFrom: value })}
                />
              )}
            />
          </div>
        </Grid>
        <Rollup minReviews={minReviews} />
      </Section>
      <Section title="One word against another">
        <OverTime minReviews={minReviews} />
        <SideBySide />
      </Section>
      {answer && !error && <Share methods={answer.methods} />}
      <EvidenceDrawer />
      <CheckDrawer />
    </Page>
  );
}
