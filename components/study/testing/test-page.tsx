"use client";

import { useAnswer } from "@/components/query/use-answer";
import { FilterBar } from "@/components/shell/filter-bar";
import { MainCuisines } from "@/components/study/cuisine-chart";
import { TestEditor } from "@/components/study/editors/test-editor";
import { EvidenceDrawer } from "@/components/study/evidence/evidence";
import { Share } from "@/components/study/share";
import { BandTable } from "@/components/study/statistics/band-table";
import { CarefulChart } from "@/components/study/statistics/careful-chart";
import { ClassicTable } from "@/components/study/statistics/classic-table";
import { FrameChart } from "@/components/study/statistics/frame-charts";
import { Quotes } from "@/components/study/statistics/quotes";
import { Robustness } from "@/components/study/statistics/robustness";
import { SentenceWords } from "@/components/study/statistics/sentence-words";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { CheckDrawer } from "@/components/themes/checking/check-drawer";
import { Button } from "@/components/ui/controls/button";
import { Grid, Page, Section } from "@/components/ui/page";
import { say, saying } from "@/lib/study/wording/naming";
import { ContrastChart } from "./contrast-chart";
import { Fold, useFolds } from "./fold";
import { SaidOfChart } from "./said-of-chart";
import { ThemesByRegion } from "./themes-by-region";
import { ThemesChart } from "./themes-chart";
import { Verdict } from "./verdict";

const EDITOR = "words";

export function TestPage() {
  const { all } = useStudy();
  const { first, second } = useWording().names;
  const { setOpen } = useFolds();
  const query = useAnswer("authenticity-test", all);
  const { answer, error } = query;
  const ofTheClaim = first.words.includes("“authentic”");

  async function showEditor() {
    await setOpen(EDITOR, true);
    const fold = document.getElementById(EDITOR);
    fold?.querySelector("button")?.focus({ preventScroll: true });
    fold?.scrollIntoView();
  }

  return (
    <Page
      filters={false}
      title={
        ofTheClaim
          ? "Is “authentic” a backhanded compliment?"
          : `Where does ${first.words} go with ${second.words}?`
      }
    >
      <Verdict />
      <div className="-mt-3 flex flex-wrap items-start justify-between gap-3">
        <FilterBar />
        <Button onClick={showEditor}>Change the words or groups</Button>
      </div>
      {!error && (
        <>
          <Section
            title={first.epithet ? `1. Who gets called ${first.words}?` : `1. Whose reviews ${say(first)}?`}
            lead={
              <span data-stale={query.stale}>
                {ofTheClaim &&
                  "The claim (Kay, Eater NY, 2019): non-European food is called authentic when the place is cheap, plain or dirty, and European food when it is elegant. "}
                {answer?.steps.usage.sentence}
              </span>
            }
          >
            <Grid>
              <MainCuisines level={3} />
              <SaidOfChart />
            </Grid>
          </Section>
          <Section title="2. What else is said of them?">
            <Grid>
              <ThemesChart />
              <ThemesByRegion />
            </Grid>
          </Section>
          <Section title={`3. Does ${saying(first)} widen the gap?`}>
            <ContrastChart query={query} />
          </Section>
        </>
      )}
      <div className="border-b">
        <Fold
          name={EDITOR}
          title="The words and groups"
          hint="Any words or theme, any cuisines"
          needed={!!error}
        >
          <TestEditor errorAt={query.errorAt} />
        </Fold>
        {!error && (
          <>
            <Fold
              name="evidence"
              title="More evidence"
              hint="Quotes, the words beside them, by stars and by cuisine"
            >
              <Grid>
                <Quotes labels={answer?.wording.groups ?? ["One group", "The other"]} />
                <SentenceWords />
              </Grid>
              <BandTable />
              <Grid>
                <FrameChart frame="rough" />
                <FrameChart frame="refined" />
              </Grid>
            </Fold>
            <Fold name="statistics" title="How sure is that?" hint="Odds ratios, intervals and p-values">
              <p className="max-w-4xl font-serif text-lg">{answer?.sentence}</p>
              <CarefulChart query={query} />
              <ClassicTable query={query} />
            </Fold>
            <Fold
              name="robustness"
              title="Does it depend on how you ask?"
              hint="The test under every ready choice"
            >
              <Robustness />
            </Fold>
            <Fold name="methods" title="Cite and share" hint="The methods in a paragraph, and a link">
              {answer && <Share methods={answer.methods} />}
            </Fold>
          </>
        )}
      </div>
      <EvidenceDrawer />
      <CheckDrawer />
    </Page>
  );
}
