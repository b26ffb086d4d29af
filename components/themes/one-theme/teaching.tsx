"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { plural } from "@/components/format";
import { useChange } from "@/components/query/use-change";
import { useOffset } from "@/components/query/use-offset";
import { JudgingCard } from "@/components/themes/judging-card";
import { Empty } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import { Pager } from "@/components/ui/controls/pager";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import { Panel } from "./panel";

const PAGE = 8;

const useMark = () => useChange("theme-mark", ["theme"]);

export function Teaching({ theme: { name, unsure, marks } }: { theme: Answer<"theme"> }) {
  const { mutateAsync: mark } = useMark();
  return (
    <Panel
      title="Teach it"
      lead={`These are the sentences that it is least sure of, and it learns from each answer. ${plural(marks.length, "sentence")} marked so far.`}
    >
      <JudgingCard
        question={`Does this sentence belong to “${name}”?`}
        items={unsure}
        idOf={({ text }) => text}
        onAnswer={({ text }, yes) => mark({ name, text, yes })}
        skippable
        rest="It has no other sentence to ask about just now."
      >
        {({ text }) => text}
      </JudgingCard>
    </Panel>
  );
}

export function Marks({ theme: { name, marks } }: { theme: Answer<"theme"> }) {
  const { mutate: mark, error } = useMark();
  const [asked, onOffset] = useOffset(name);
  const offset = asked < marks.length ? asked : 0;
  return (
    <Panel title="Your marks" lead="The latest first. Remove one and the theme forgets it.">
      {error && <Notice tone="error">{error.message}</Notice>}
      {marks.length === 0 ? (
        <Empty>You have marked no sentence yet.</Empty>
      ) : (
        <div>
          <ul className="divide-y">
            {marks
              .toReversed()
              .slice(offset, offset + PAGE)
              .map(({ text, yes }) => (
                <li key={text} className="flex items-baseline gap-3 py-2">
                  <span
                    className={clsx(
                      "w-7 shrink-0 text-sm font-semibold",
                      yes ? "text-positive" : "text-negative",
                    )}
                  >
                    {yes ? "Yes" : "No"}
                  </span>
                  <span className="grow font-serif wrap-anywhere">{text}</span>
                  <Button
                    variant="quiet"
                    className="self-start"
                    aria-label={`Remove the mark on “${text}”`}
                    onClick={() => mark({ name, text, yes: null })}
                  >
                    <X aria-hidden size={14} />
                  </Button>
                </li>
              ))}
          </ul>
          <Pager total={marks.length} offset={offset} limit={PAGE} onOffset={onOffset} />
        </div>
      )}
    </Panel>
  );
}
