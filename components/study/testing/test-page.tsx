"use client";

import { parseAsStringLiteral, useQueryStates } from "nuqs";
import { useAnswer } from "@/components/query/use-answer";
import { GroupEditor } from "@/components/study/editors/group-editor";
import { LexiconEditor } from "@/components/study/editors/lexicon-editor";
import { Evidence, EvidenceDrawer } from "@/components/study/evidence/evidence";
import { Share } from "@/components/study/share";
import { useStudy } from "@/components/study/use-study";
import { CheckDrawer } from "@/components/themes/checking/check-drawer";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { Segmented } from "@/components/ui/controls/choices";
import { Grid, Page, Section } from "@/components/ui/page";
import { BandTable } from "./band-table";
import { CarefulChart } from "./careful-chart";
import { ClassicTable } from "./classic-table";
import { Finding } from "./finding";
import { FrameChart } from "./frame-charts";
import { Robustness } from "./robustness";
import { SentenceWords } from "./sentence-words";

const SCOPES = [
  { value: "review", label: "Anywhere in the review" },
  { value: "sentence", label: "In the same sentence" },
];

function Quotes({ labels }: { labels: [string, string] }) {
  const { all } = useStudy();
  const [{ quotes, quoting }, set] = useQueryStates({
    quotes: parseAsStringLiteral(["a", "b"]).withDefault("a"),
    quoting: parseAsStringLiteral(["both", "first"]).withDefault("both"),
  });
  return (
    <Evidence
      level={3}
      title="In their own words"
      limit={6}
      params={{ ...all, group: quotes, show: quoting }}
      controls={
        <>
          <Segmented
            label="Group"
            options={
              [
                { value: "a", label: labels[0] },
                { value: "b", label: labels[1] },
              ] as const
            }
            value={quotes}
            onChange={(value) => void set({ quotes: value })}
          />
          <Segmented
            label="Words used"
            options={
              [
                { value: "both", label: "Both lexicons" },
                { value: "first", label: "The first" },
              ] as const
            }
            value={quoting}
            onChange={(value) => void set({ quoting: value })}
          />
        </>
      }
    />
  );
}

export function TestPage() {
  const { all, state, set } = useStudy();
  const query = useAnswer("authenticity-test", all);
  const { answer, error } = query;
  return (
    <Page
      title="Is “authentic” a backhanded compliment?"
      lead="The claim (Kay, Eater NY, 2019): reviewers call non-European food authentic when the place is cheap, plain or dirty, and European food authentic when it is elegant."
    >
      <Finding query={query} />
      {answer && answer.themes.length > 0 && (
        <div className="-mt-3 grid grid-cols-1 gap-2">
          <ThemeNotes themes={answer.themes} named />
        </div>
      )}
      <div className="card grid grid-cols-1 gap-6">
        <div className="grid grid-cols-1 items-start gap-x-10 gap-y-6 lg:grid-cols-2">
          <LexiconEditor side="first" label="The first words" />
          <LexiconEditor side="second" label="The second words" />
        </div>
        <Segmented
          label="Where the two must meet"
          options={SCOPES}
          value={state.scope ?? "review"}
          onChange={(scope) => set({ scope })}
        />
        <hr />
        <GroupEditor errorAt={query.errorAt} />
      </div>
      {!error && (
        <>
          <Section title="How sure is that?">
            <CarefulChart query={query} />
            <ClassicTable query={query} />
          </Section>
          <Section title="The evidence">
            <Grid>
              <Quotes labels={answer?.wording.groups ?? ["Group A", "Group B"]} />
              <SentenceWords />
            </Grid>
            <BandTable />
            <Grid>
              <FrameChart frame="rough" />
              <FrameChart frame="refined" />
            </Grid>
          </Section>
          <Section title="Does it depend on how you ask?">
            <Robustness />
          </Section>
          {answer && <Share methods={answer.methods} />}
        </>
      )}
      <EvidenceDrawer />
      <CheckDrawer />
    </Page>
  );
}
