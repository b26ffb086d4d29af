"use client";

import { formatCount } from "@/components/format";
import { useAnswer, type Asked } from "@/components/query/use-answer";
import { useChange } from "@/components/query/use-change";
import { JudgingCard } from "@/components/themes/judging-card";
import { Answered } from "@/components/ui/answered";
import { Marked } from "@/components/ui/marked";
import { CheckResult } from "./check-result";

/** An address leaves out what is unset, and a body must do the same to name the same check. */
const onlySet = (params: Asked<"theme-check">): Asked<"theme-check"> =>
  Object.fromEntries(Object.entries(params).filter(([, value]) => [value ?? []].flat().length > 0));

const QUOTED = 8;

/** A list is judged by all that its terms mean together, so the question names them. */
function meaningOf(terms: string[]) {
  const quoted = terms.slice(0, QUOTED).map((term) => `“${term.replaceAll("*", "")}”`);
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    terms.length > QUOTED ? [...quoted, "the like"] : quoted,
  );
}

interface Props {
  params: Asked<"theme-check">;
  /** Left out for a theme. */
  terms?: string[];
}

/** The reader judges a random sample of reviews, which shows how far a count is from the truth. */
export function Check({ params, terms }: Props) {
  const query = useAnswer("theme-check", params);
  const { mutateAsync: judge } = useChange("theme-judge", ["theme-check"]);
  return (
    <Answered query={query} height={320}>
      {({ subject, judged, goal, next, result, sentence }) => {
        const finished = judged >= goal;
        const outcome = result && <CheckResult result={result} sentence={sentence} />;
        return (
          <div className="grid grid-cols-1 gap-5">
            {finished ? (
              (outcome ?? <p>{sentence}</p>)
            ) : (
              <p className="text-muted">
                Any count takes in some reviews wrongly and misses others. Judge {formatCount(goal)} reviews,
                drawn at random from those counted and those not, to learn how many. Your answers are saved as
                you go.
              </p>
            )}
            <div className="card grid grid-cols-1 gap-4">
              <label className="text-muted flex items-center gap-3 text-sm whitespace-nowrap">
                {formatCount(Math.min(judged, goal))} of {formatCount(goal)} judged
                <progress
                  max={goal}
                  value={judged}
                  className="bg-wash [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-wash [&::-webkit-progress-value]:bg-accent h-1.5 w-full appearance-none overflow-hidden rounded-full"
                />
              </label>
              <JudgingCard
                question={`Does any part of this review say what you mean by ${terms ? meaningOf(terms) : `“${subject}”`}?`}
                items={next}
                idOf={({ review }) => review}
                onAnswer={({ review }, yes) => judge({ ...onlySet(params), review, yes })}
                finished={finished}
                rest={finished || next.length === 0 ? "That is all of them." : "Drawing the next review…"}
              >
                {({ text, matches }) => <Marked text={text} matches={matches} />}
              </JudgingCard>
            </div>
            {!finished && outcome}
          </div>
        );
      }}
    </Answered>
  );
}
