"use client";

import { useStudy } from "@/components/study/use-study";
import { Select } from "@/components/ui/controls/choices";
import { MultiSelect } from "@/components/ui/controls/multi-select";
import { GROUP_LABELS, GROUP_PRESETS, type Grouping } from "@/lib/study/grouping/group-presets";
import { CUISINES, cuisineOf, REGIONS } from "@/lib/taxonomy/cuisines";

const OPTIONS = [
  ...REGIONS.map((value) => ({ value, hint: "region" })),
  ...CUISINES.map(({ name }) => ({ value: name })).sort((a, b) => a.value.localeCompare(b.value)),
];

const OWN = "";

const asCuisines = (names: string[]) => [...new Set(names.map((name) => cuisineOf(name)?.name ?? name))];

export function GroupEditor({ errorAt }: { errorAt: (parameter: string) => string | undefined }) {
  const { state, set } = useStudy();
  const name = state.a.length + state.b.length > 0 ? OWN : (state.groups ?? "default");
  const preset = (GROUP_PRESETS as Record<string, Grouping | undefined>)[name];
  const members = preset ?? state;
  const own = { groups: null, a: asCuisines(members.a), b: asCuisines(members.b) };
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-3">
      <legend className="mb-2 font-serif text-xl font-semibold">The groups</legend>
      <Select
        label="Ready groups"
        className="items-start"
        options={[
          ...Object.entries(GROUP_LABELS).map(([value, label]) => ({ value, label })),
          { value: OWN, label: "your own" },
        ]}
        value={name}
        error={errorAt("groups")}
        hint={
          preset?.byCategory &&
          "As published: only these Yelp categories. Editing a group turns them into whole cuisines."
        }
        onChange={(value) => set(value === OWN ? own : { groups: value, a: null, b: null })}
      />
      {(["a", "b"] as const).map((group) => (
        <div key={group} className="flex items-baseline gap-3 text-sm">
          <MultiSelect
            label={`Group ${group.toUpperCase()}`}
            options={OPTIONS}
            values={own[group]}
            onChange={(values) => set({ ...own, [group]: values })}
          />
          <div className="min-w-0">
            {members[group].join(", ")}
            {errorAt(group) && (
              <p role="alert" className="text-negative font-medium wrap-anywhere">
                {errorAt(group)}
              </p>
            )}
          </div>
        </div>
      ))}
    </fieldset>
  );
}
