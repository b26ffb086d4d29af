"use client";

import { useStudy } from "@/components/study/use-study";
import { Segmented } from "@/components/ui/controls/choices";
import { GroupEditor } from "./group-editor";
import { LexiconEditor } from "./lexicon-editor";
import { VenueOptions } from "./venue-options";

const SCOPES = [
  { value: "review", label: "Anywhere in the review" },
  { value: "sentence", label: "In the same sentence" },
];

/** Every choice of the test. */
export function TestEditor({ errorAt }: { errorAt: (parameter: string) => string | undefined }) {
  const { state, set } = useStudy();
  return (
    <div className="card grid grid-cols-1 gap-6">
      <div className="grid grid-cols-1 items-start gap-x-10 gap-y-6 lg:grid-cols-2">
        <LexiconEditor side="first" label="Among reviews that say" />
        <LexiconEditor side="second" label="Count those that also say" />
      </div>
      <Segmented
        label="Where the two must meet"
        options={SCOPES}
        value={state.scope ?? "review"}
        onChange={(scope) => set({ scope })}
      />
      <hr />
      <GroupEditor errorAt={errorAt} />
      <VenueOptions />
    </div>
  );
}
