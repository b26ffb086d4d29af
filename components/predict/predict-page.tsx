"use client";

import Link from "next/link";
import { useState } from "react";
import { formatCount } from "@/components/format";
import { ConfusionMatrix } from "@/components/model/confusion-matrix";
import { trainedOn } from "@/components/model/trained-on";
import { useAnswer } from "@/components/query/use-answer";
import { useDebounced } from "@/components/query/use-debounced";
import { Answered, Empty } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import { TextArea } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import { Grid, Page } from "@/components/ui/page";
import { MAX_CHARACTERS } from "@/lib/model/rating/limits";
import { EXAMPLES } from "./examples";
import { FileScorer } from "./file-scorer";
import { PushedText } from "./pushed-text";
import { RaisedThemes } from "./raised-themes";
import { Verdict } from "./verdict";

function Scorer() {
  const [typed, setTyped] = useState(EXAMPLES.Mixed);
  const text = useDebounced(typed, 80);
  const tooLong = text.length > MAX_CHARACTERS;
  const enabled = text.trim() !== "" && !tooLong;
  const query = useAnswer(
    "predict",
    { text, explain: true, themes: true },
    { post: true, filters: false, enabled },
  );
  const prediction = query.error ? undefined : query.answer?.predictions[0];
  return (
    <>
      <Grid>
        <div className="card flex flex-col gap-3">
          <TextArea
            label="Your review"
            rows={8}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            error={
              tooLong
                ? `This has ${formatCount(text.length)} characters, and the limit is ${formatCount(MAX_CHARACTERS)}.`
                : undefined
            }
          />
          <div role="group" aria-label="Examples" className="flex flex-wrap items-center gap-2">
            <span className="text-muted text-sm">Try one:</span>
            {Object.entries(EXAMPLES).map(([name, example]) => (
              <Button key={name} onClick={() => setTyped(example)}>
                {name}
              </Button>
            ))}
          </div>
        </div>
        <section aria-label="Prediction" className="card">
          {enabled ? (
            <Answered query={query} height={240}>
              {({ predictions }) => <Verdict prediction={predictions[0]} />}
            </Answered>
          ) : (
            <Empty>
              {tooLong
                ? "Shorten the review to see its rating."
                : "Type or paste a review to see its rating."}
            </Empty>
          )}
        </section>
      </Grid>
      {prediction?.themes && !prediction.warning && (
        <div data-stale={query.stale}>
          <RaisedThemes themes={prediction.themes} />
        </div>
      )}
      {prediction?.explanation && !prediction.unsure && (
        <div data-stale={query.stale}>
          <PushedText explanation={prediction.explanation} expected={prediction.expected} />
        </div>
      )}
    </>
  );
}

export function PredictPage() {
  const { answer, error } = useAnswer("model", {}, { filters: false });
  const lead = answer ? (
    <>
      {trainedOn(answer)}{" "}
      <Link href="/model" className="link">
        See how good it is.
      </Link>
    </>
  ) : (
    "The model reads the words and predicts the stars."
  );
  return (
    <Page title="Paste a review, and see the stars it suggests" lead={lead} filters={false}>
      {error?.status === 409 ? (
        <Notice>{error.message}</Notice>
      ) : (
        <>
          <Scorer />
          <Grid>
            <ConfusionMatrix filtered={false} />
            <FileScorer />
          </Grid>
        </>
      )}
    </Page>
  );
}
