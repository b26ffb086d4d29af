"use client";

import Link from "next/link";
import { formatCount, plural } from "@/components/format";
import { useAnswer, type AnswerQuery } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useEvidence } from "@/components/study/evidence/use-evidence";
import { useStudy } from "@/components/study/use-study";
import { CheckButton } from "@/components/themes/checking/check-drawer";
import { SimilarWords } from "@/components/themes/similar-words";
import { ThemePicker } from "@/components/themes/theme-picker";
import { useThemes } from "@/components/themes/use-themes";
import { Button } from "@/components/ui/controls/button";
import { Checkbox, Select } from "@/components/ui/controls/choices";
import { Controls, TextField } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import { splitTerms } from "@/lib/text/lexicon";
import { FormChips } from "./form-chips";
import { SIDES, useLexicon, type Side } from "./use-lexicon";

const NEGATION = [
  { value: "count", label: "Count them" },
  { value: "ignore", label: "Ignore them" },
  { value: "ignore-adjacent", label: "Ignore right after “not” or “no”" },
] as const;

const OWN = "";

/** Presets, the reader's own terms and options, and the word forms that they match. */
function WordList({ side, query }: { side: Side; query: AnswerQuery<Answer<"authenticity">> }) {
  const lexicon = useLexicon(side);
  const { venues } = useStudy();
  const { open } = useEvidence();
  const { exclude, excludeForms, negation, caseSensitive } = lexicon;
  const { answer, error } = query;
  const optionsInUse = [
    exclude && "excluded terms",
    negation !== "count" && "negated uses ignored",
    caseSensitive && "letter case matched",
  ].filter(Boolean);
  const tooWide = error?.status === 400 && !error.parameter ? error.message : undefined;

  return (
    <>
      <Controls>
        <Select
          label="Ready list"
          options={[
            ...Object.entries(SIDES[side].presets).map(([value, preset]) => ({
              value,
              label: preset?.label ?? value,
            })),
            { value: OWN, label: "your own" },
          ]}
          value={lexicon.presetName ?? OWN}
          error={query.errorAt("preset")}
          onChange={(name) => (name === OWN ? lexicon.setTerms(lexicon.terms) : lexicon.choosePreset(name))}
        />
        <TextField
          label="Terms"
          className="grow basis-64"
          value={lexicon.terms}
          onCommit={lexicon.setTerms}
          error={query.errorAt("terms") ?? tooWide}
          hint={`${lexicon.preset?.published ? "As a published study had it. " : ""}Type a word, prefix*, *substring* or a phrase, with commas between, and press Enter.`}
          spellCheck={false}
          autoCapitalize="none"
        />
      </Controls>
      {answer && !error && (
        <div data-stale={query.stale} className="grid grid-cols-1 gap-3">
          <FormChips
            forms={answer.forms}
            excluded={excludeForms}
            onExcluded={(forms) => lexicon.setOption("excludeForms", forms)}
            onRead={(form) => open(`Reviews with “${form}”`, { ...lexicon.alone, ...venues, form })}
          />
          {answer.surprises.map(({ term, form, reviews, typed, typedReviews }) => (
            <Notice key={form} tone="warning">
              <code>{term}</code> finds “{form}” in {plural(reviews, "review")} and “{typed}” in{" "}
              {formatCount(typedReviews)}. Did you mean to count it?{" "}
              <Button
                className="ml-1"
                onClick={() => lexicon.setOption("excludeForms", [...excludeForms, form])}
              >
                Leave out “{form}”
              </Button>
            </Notice>
          ))}
        </div>
      )}
      {!error && (
        <SimilarWords
          terms={splitTerms(lexicon.terms)}
          onAdd={(word) => lexicon.setTerms(`${lexicon.terms}, ${word}`)}
        />
      )}
      <details open={query.errorAt("exclude", "negation") ? true : undefined}>
        <summary className="text-muted w-fit text-sm">
          Options{optionsInUse.length > 0 && `: ${optionsInUse.join(", ")}`}
        </summary>
        <div className="mt-3 grid gap-2">
          <Controls>
            <Select
              label="Negated uses, as in “not very authentic”"
              options={NEGATION}
              value={negation}
              error={query.errorAt("negation")}
              onChange={(value) => lexicon.setOption("negation", value)}
            />
            <TextField
              label="No match if the review has"
              className="grow basis-64"
              placeholder="fake*, tourist trap"
              value={exclude}
              onCommit={(text) => lexicon.setOption("exclude", splitTerms(text).join(", "))}
              error={query.errorAt("exclude")}
            />
          </Controls>
          <Checkbox
            label="Match letter case"
            checked={caseSensitive}
            onChange={(value) => lexicon.setOption("caseSensitive", value)}
          />
        </div>
      </details>
    </>
  );
}

/** What one side of the study counts: a list of words, or a theme in its place. */
export function LexiconEditor({ side, label }: { side: Side; label: string }) {
  const { theme, alone, chooseTheme } = useLexicon(side);
  const { venues } = useStudy();
  const { href } = useFilter();
  const themesWork = !useThemes().query.error;
  // The second lexicon is asked about as a lexicon of its own, so that each editor gets only its own errors.
  const query = useAnswer("authenticity", { ...alone, ...venues, by: "stars" });
  const { answer, error } = query;
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-3">
      <legend className="mb-2 font-serif text-xl font-semibold">{label}</legend>
      <div className="flex flex-wrap items-end gap-x-4 gap-y-3 empty:hidden">
        <ThemePicker
          none="None: count the words below"
          value={theme}
          onChange={chooseTheme}
          error={theme === null ? undefined : (query.errorAt("theme") ?? error?.message)}
        />
        {themesWork && !error && <CheckButton side={side} />}
      </div>
      {theme === null ? (
        <WordList side={side} query={query} />
      ) : (
        answer && (
          <p data-stale={query.stale} className="text-muted text-sm">
            The theme finds {plural(answer.total.matches, "review")}, by what their sentences mean.{" "}
            <Link href={href("/themes", { theme })} prefetch={false} className="link">
              See what it finds.
            </Link>
          </p>
        )
      )}
    </fieldset>
  );
}
