"use client";

import { X } from "lucide-react";
import { useState } from "react";
import { plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Button } from "@/components/ui/controls/button";
import { Select } from "@/components/ui/controls/choices";
import { Controls, TextField } from "@/components/ui/controls/fields";
import type { Answer } from "@/lib/questions";
import { BusinessFinder } from "./business-finder";
import { useBusiness } from "./use-business";

type Advised = Answer<"business-advice">;

const SPANS = [
  { years: 1, label: "Its last 12 months" },
  { years: 2, label: "Its last 2 years" },
  { years: 5, label: "Its last 5 years" },
];

function Dates({
  yearStarts,
  errorAt,
}: {
  yearStarts: string[];
  errorAt: (name: string) => string | undefined;
}) {
  const { filter, setFilter } = useFilter();
  const [typing, setTyping] = useState(false);
  const spans = SPANS.flatMap(({ years, label }) =>
    yearStarts.length > years ? { value: yearStarts[years - 1], label } : [],
  );
  const options = [
    { value: "", label: "All its reviews" },
    ...spans,
    { value: "other", label: "Other dates…" },
  ];
  const isOther = typing || filter.to !== null || !options.some(({ value }) => value === (filter.from ?? ""));
  return (
    <>
      <Select
        label="Dates"
        options={options}
        value={isOther ? "other" : (filter.from ?? "")}
        onChange={(value) => {
          setTyping(value === "other");
          if (value !== "other") void setFilter({ from: value || null, to: null });
        }}
      />
      {isOther &&
        (["from", "to"] as const).map((name) => (
          <TextField
            key={name}
            label={name === "from" ? "From" : "To"}
            className="w-36"
            placeholder="2019 or 2019-06"
            value={filter[name] ?? ""}
            error={errorAt(name)}
            onCommit={(value) => void setFilter({ [name]: value.trim() || null })}
          />
        ))}
    </>
  );
}

function Competitor({ id, onRemove }: { id: string; onRemove: () => void }) {
  const name = useAnswer("business", { id }, { filters: false }).answer?.business.name ?? id;
  return (
    <Button aria-label={`Remove ${name} from the competitors`} className="max-w-full" onClick={onRemove}>
      <span className="truncate">{name}</span>
      <X aria-hidden size={14} className="shrink-0" />
    </Button>
  );
}

const PICKED = "\0";

/** The controls of the whole page: its dates, and whom the business is compared with. */
export function Comparing({
  answer,
  errorAt,
  alone,
}: {
  answer?: Advised;
  errorAt: (name: string) => string | undefined;
  alone: boolean;
}) {
  const { id, competitors, set } = useBusiness();
  const [picking, setPicking] = useState(false);
  const isPicked = picking || competitors.length > 0;
  const kinds = answer?.peers.kinds ?? [];
  const options = [
    ...(kinds.length > 0
      ? kinds.map((kind) => ({ value: kind, label: `Others listed as ${kind}` }))
      : [{ value: "", label: "All other businesses" }]),
    { value: PICKED, label: "Competitors that I pick…" },
  ];
  return (
    <div className="grid grid-cols-1 gap-3 print:hidden">
      <Controls>
        <Dates yearStarts={answer?.yearStarts ?? []} errorAt={errorAt} />
        {!alone && (
          <Select
            label="Compare it with"
            options={options}
            value={isPicked ? PICKED : (answer?.peers.kind ?? "")}
            onChange={(value) => {
              setPicking(value === PICKED);
              if (value !== PICKED) void set({ peers: value || null, competitors: null });
            }}
          />
        )}
        <Button className="self-end sm:ml-auto" onClick={() => print()}>
          Print a one-page summary
        </Button>
      </Controls>
      {isPicked && (
        <div className="flex flex-wrap items-start gap-2">
          <BusinessFinder
            label="Add a competitor by name and city"
            without={[id, ...competitors]}
            onPick={(picked) => void set({ competitors: [...competitors, picked] })}
          />
          {competitors.map((each) => (
            <Competitor
              key={each}
              id={each}
              onRemove={() => void set({ competitors: competitors.filter((other) => other !== each) })}
            />
          ))}
        </div>
      )}
    </div>
  );
}

const WIDER: Partial<Record<string, string>> = {
  state: "Its city has too few with enough reviews.",
  everywhere: "Too few near it have enough reviews, so pick competitors for a fairer comparison.",
};

/** Whom the page compares with, in a sentence. */
export function peersLine({ reviewed, label, scope, count }: Advised["peers"]) {
  if (reviewed === 0)
    return `${count === 0 ? "The data has no peers for it" : "Its peers have no reviews here"}, so it is compared only with its own past.`;
  const whom =
    scope === "chosen"
      ? `the ${plural(reviewed, "competitor")} that you picked`
      : `${label} (${reviewed.toLocaleString("en-US")} with reviews)`;
  return `Its peers are ${whom}. Each counts about once, however many reviews it has. ${WIDER[scope] ?? ""}`;
}
