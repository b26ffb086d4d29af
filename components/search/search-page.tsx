"use client";

import Link from "next/link";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useState } from "react";
import { formatCount, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useDebounced } from "@/components/query/use-debounced";
import { useFilter } from "@/components/query/use-filter";
import { useOffset } from "@/components/query/use-offset";
import { BlockingFilters } from "@/components/shell/blocking-filters";
import { useLoaded } from "@/components/shell/loaded/loaded";
import { needsOf } from "@/components/shell/sections";
import { SimilarWords } from "@/components/themes/similar-words";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { ThemePicker } from "@/components/themes/theme-picker";
import { Answered } from "@/components/ui/answered";
import { Button, buttonStyle } from "@/components/ui/controls/button";
import { Segmented, Select } from "@/components/ui/controls/choices";
import { TextField } from "@/components/ui/controls/fields";
import { Pager } from "@/components/ui/controls/pager";
import { Notice } from "@/components/ui/notice";
import { Page } from "@/components/ui/page";
import { Facets } from "./facets";
import { ResultList } from "./result-list";
import { SORTS } from "./sorts";

const PAGE = 15;
const CSV_ROWS = 1000;

const parsers = {
  q: parseAsString.withDefault(""),
  in: parseAsStringLiteral(["reviews", "tips"]).withDefault("reviews"),
  sort: parseAsStringLiteral(SORTS.map(({ value }) => value)).withDefault("newest"),
  match: parseAsStringLiteral(["all", "any"]).withDefault("all"),
  user: parseAsString,
  theme: parseAsString,
};

const SYNTAX = (
  <>
    Words, <code>&quot;a phrase&quot;</code>, <code>prefix*</code> and <code>-word</code>.
  </>
);

export function SearchPage() {
  const [state, set] = useQueryStates(parsers);
  // One search is one step in the history, however many keystrokes it took.
  const [typing, setTyping] = useState(false);
  const { key, href } = useFilter();
  const q = useDebounced(state.q);
  const { match } = state;
  const ofTips = state.in === "tips";
  const user = ofTips ? null : state.user;
  const theme = ofTips ? null : state.theme;
  const sorts = ofTips ? SORTS.slice(0, 2) : SORTS;
  const sort = sorts.find(({ value }) => value === state.sort)?.value ?? "newest";
  const [offset, onOffset] = useOffset(JSON.stringify([key, q, match, state.in, sort, user, theme]));
  const query = useAnswer(
    state.in,
    { q, match, sort, ...(user && { user }), ...(theme && { theme }), limit: PAGE, offset },
    { csv: { limit: CSV_ROWS, offset: 0 } },
  );
  const { answer } = query;
  const { lacking } = useLoaded();
  const studied = !lacking(...needsOf("/authenticity"));
  return (
    <Page title="Search what people wrote">
      <div role="search" className="flex flex-wrap items-start gap-x-4 gap-y-3">
        <TextField
          type="search"
          label={`Search the ${state.in}`}
          className="grow basis-80"
          placeholder="“real deal” taco* -chain"
          hint={SYNTAX}
          error={query.errorAt("q")}
          value={state.q}
          onChange={(q) => {
            void set({ q }, { history: typing ? "replace" : "push" });
            setTyping(true);
          }}
          onKeyUp={({ key }) => key === "Enter" && setTyping(false)}
          onFocus={() => setTyping(false)}
        />
        {!ofTips && (
          <ThemePicker
            none="Any"
            value={theme}
            error={query.errorAt("theme")}
            onChange={(theme) => set({ theme })}
          />
        )}
        <Select label="Sort by" options={sorts} value={sort} onChange={(sort) => set({ sort })} />
        <div className="flex flex-wrap gap-3 sm:pt-6.5">
          <Segmented
            label="Words to match"
            options={[
              { value: "all", label: "Match all" },
              { value: "any", label: "Match any" },
            ]}
            value={match}
            onChange={(match) => set({ match })}
          />
          {(ofTips || !lacking("tips")) && (
            <Segmented
              label="Search in"
              options={[
                { value: "reviews", label: "Reviews" },
                { value: "tips", label: "Tips" },
              ]}
              value={state.in}
              onChange={(value) => set({ in: value })}
            />
          )}
        </div>
        <div className="grid basis-full grid-cols-1 gap-3 empty:hidden">
          <SimilarWords
            terms={answer?.terms ?? []}
            onAdd={(word) => set({ q: `${state.q.trim()} ${word}`, match: "any" })}
          />
          {answer && "themes" in answer && <ThemeNotes themes={answer.themes} />}
        </div>
      </div>
      {!query.errorAt("q", "theme") && (
        <Answered query={query} height={500}>
          {({ total, rows, facets, terms, exclude, notes }) => (
            <div className="grid grid-cols-1 gap-x-10 gap-y-4 lg:grid-cols-[minmax(0,1fr)_19rem]">
              <div className="flex flex-wrap items-center gap-2 lg:col-span-2">
                <h2 aria-live="polite" className="mr-auto font-serif text-2xl font-semibold">
                  {plural(total, ofTips ? "tip" : "review")} {user && "by one user"}
                </h2>
                {user && <Button onClick={() => set({ user: null })}>Search everyone’s</Button>}
                {total > 0 && (
                  <>
                    <a href={query.csvUrl} className={buttonStyle("quiet")}>
                      CSV{total > CSV_ROWS && ` of the first ${formatCount(CSV_ROWS)}`}
                    </a>
                    <a href={query.jsonUrl} className={buttonStyle("quiet")}>
                      JSON
                    </a>
                  </>
                )}
                {studied && theme && terms.length === 0 && (
                  <Link
                    prefetch={false}
                    href={href("/authenticity", { theme })}
                    className={buttonStyle("primary")}
                  >
                    Study this theme
                  </Link>
                )}
                {studied && terms.length > 0 && (
                  <Link
                    prefetch={false}
                    href={href("/authenticity", {
                      terms: terms.join(","),
                      exclude: exclude.join(",") || null,
                    })}
                    className={buttonStyle("primary")}
                  >
                    Study {terms.length > 1 ? "any of these terms" : "this term"} as a lexicon
                  </Link>
                )}
              </div>
              <div data-paged>
                {notes.length > 0 && (
                  <div className="mb-3">
                    <Notice>
                      {notes.join(" ")}{" "}
                      {match === "all" && terms.includes("or") && (
                        <button
                          type="button"
                          className="link font-medium"
                          onClick={() => set({ match: "any" })}
                        >
                          Search for any of these words
                        </button>
                      )}
                    </Notice>
                  </div>
                )}
                <ResultList
                  results={rows}
                  wayOut={
                    <BlockingFilters
                      query={query}
                      isEmpty={({ total }) => total === 0}
                      leaves={ofTips ? "no tips" : "no reviews"}
                    />
                  }
                />
                <Pager total={total} offset={offset} limit={PAGE} onOffset={onOffset} />
              </div>
              <Facets facets={facets} />
            </div>
          )}
        </Answered>
      )}
    </Page>
  );
}
