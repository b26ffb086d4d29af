"use client";

import { useState } from "react";
import { plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useDebounced } from "@/components/query/use-debounced";
import { useFilter } from "@/components/query/use-filter";
import { useOffset } from "@/components/query/use-offset";
import { ResultList } from "@/components/search/result-list";
import { SORTS, type ResultSort } from "@/components/search/sorts";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { ThemePicker } from "@/components/themes/theme-picker";
import { Answered } from "@/components/ui/answered";
import { Checkbox, Select } from "@/components/ui/controls/choices";
import { Controls, TextField } from "@/components/ui/controls/fields";
import { Pager } from "@/components/ui/controls/pager";
import { Section } from "@/components/ui/page";
import { TONE_STARS } from "@/lib/taxonomy/sides";
import { useBusiness } from "./use-business";

const PAGE = 8;

/** Of the filters that other pages share, only the dates apply here. */
const NO_PLACE = { cuisine: null, region: null, category: null, state: null, city: null, without: null };

export function BusinessReviews() {
  const { id, theme, q: typed, any, unexplained, set } = useBusiness();
  const [sort, setSort] = useState<ResultSort>("newest");
  const q = useDebounced(typed);
  const [offset, onOffset] = useOffset(JSON.stringify([useFilter().key, theme, q, sort, unexplained]));
  const query = useAnswer(
    "reviews",
    {
      business: id,
      theme,
      q,
      match: any ? "any" : "all",
      withoutComplaint: unexplained || null,
      sort,
      limit: PAGE,
      offset,
    },
    { filters: { ...NO_PLACE, stars: unexplained ? TONE_STARS.negative : null } },
  );
  return (
    <Section id="reviews" title="Its reviews">
      <Controls>
        <TextField
          type="search"
          label="Search its reviews"
          className="w-64"
          value={typed}
          onChange={(q) => set({ q, any: null }, { history: "replace" })}
        />
        <ThemePicker none="Any" value={theme} onChange={(theme) => set({ theme })} />
        <Select label="Sort by" options={SORTS} value={sort} onChange={setSort} />
      </Controls>
      <Checkbox
        label="Only those of 1 or 2 stars that match no theme"
        checked={unexplained}
        onChange={(unexplained) => void set({ unexplained, theme: null })}
      />
      <Answered query={query} height={400}>
        {({ total, rows, themes }) => (
          <div className="grid max-w-3xl grid-cols-1 gap-2">
            <ThemeNotes themes={themes} />
            <p className="text-muted text-sm">{plural(total, "review")}</p>
            <ResultList results={rows} named={false} />
            <Pager total={total} offset={offset} limit={PAGE} onOffset={onOffset} />
          </div>
        )}
      </Answered>
    </Section>
  );
}
