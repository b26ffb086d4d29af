"use client";

import Link from "next/link";
import { formatCount, formatDecimal, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Answered, Empty } from "@/components/ui/answered";
import { Notice } from "@/components/ui/notice";
import { Grid, Page, Section } from "@/components/ui/page";
import { Stat, Stats } from "@/components/ui/stat";
import type { Answer } from "@/lib/questions";
import { BusinessModel } from "./business-model";
import { formatScore } from "./columns";
import { ConfusionMatrix } from "./confusion-matrix";
import { Calibration, Roc } from "./curves";
import { ErrorBy } from "./error-by";
import { Ablation, TellingWords, Tuning } from "./learning";
import { ResidualCharts } from "./residual-charts";
import { Balance, ClassScores, Measures } from "./score-tables";
import { trainedOn } from "./trained-on";

const TITLE = "How good is the model?";

function Headline({ scores }: { scores: Answer<"model"> }) {
  const { reviews, accuracy, accuracyLow, accuracyHigh, rmse, auc, baseline, split } = scores;
  if (!baseline) return <Empty>No held-out review matches. Try fewer filters.</Empty>;
  return (
    <Stats>
      <Stat
        label="Exact stars"
        value={formatPercent(accuracy)}
        note={`95% interval ${formatPercent(accuracyLow)} to ${formatPercent(accuracyHigh)}`}
      />
      <Stat
        label="RMSE, in stars"
        value={formatDecimal(rmse)}
        note={`${formatDecimal(baseline.rmse)} for the baseline`}
      />
      <Stat label="AUC" value={formatScore(auc)} note="for 4 stars or more" />
      <Stat
        label="Held-out reviews"
        value={formatCount(reviews)}
        note={reviews < split.test ? `of ${formatCount(split.test)}` : "never trained or tuned on"}
      />
    </Stats>
  );
}

export function ModelPage() {
  const query = useAnswer("model");
  const { answer, error } = query;
  if (error?.status === 409) {
    return (
      <Page title={TITLE} filters={false}>
        <Notice>{error.message}</Notice>
      </Page>
    );
  }
  const lead = (
    <>
      {answer ? trainedOn(answer) : "Every score comes from reviews that the model never saw."}{" "}
      <Link href="/predict" className="link">
        Try it on a review of your own.
      </Link>
    </>
  );
  return (
    <Page title={TITLE} lead={lead}>
      <Answered query={query}>{(scores) => <Headline scores={scores} />}</Answered>
      <Grid>
        <ConfusionMatrix />
        <Measures />
        <ClassScores />
        <Balance />
        <Roc />
        <Calibration />
      </Grid>
      <Section
        title="Where it goes wrong"
        lead="The expected rating, which weighs each number of stars by its probability, against the stars given."
      >
        <ResidualCharts question="model-errors" />
        <Grid>
          <ErrorBy by="cuisine" />
          <ErrorBy by="length" />
        </Grid>
      </Section>
      <Section
        title="What it learnt"
        lead="These come from training, so the filters do not apply. Each word listed is used at five businesses or more."
      >
        <Grid columns={3}>
          <TellingWords direction="up" />
          <TellingWords direction="middle" />
          <TellingWords direction="down" />
        </Grid>
        <Ablation />
        <Tuning />
      </Section>
      <BusinessModel />
    </Page>
  );
}
