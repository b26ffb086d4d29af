"use client";

import { formatPercent } from "@/components/format";
import type { AnswerQuery } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Answered } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import type { GroupSpread } from "@/lib/study/testing/comparison";

/** Offers to leave out the business that carries a group, or weighs heavily on it. */
function LargestBusiness({ spread: { all, matching }, group }: { spread: GroupSpread; group: string }) {
  const { has, toggle } = useFilter();
  const carrier = all.carriedBy ?? matching.carriedBy;
  const business = carrier ?? all.weighsHeavily;
  if (!business || has("without", business.id)) return null;
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      {!carrier && (
        <p className="text-muted text-sm">
          One business, {business.name}, has {formatPercent(business.share, 0)} of the {group} reviews. The
          interval allows for that.
        </p>
      )}
      <Button onClick={() => toggle("without", business.id)}>Leave out {business.name}</Button>
    </div>
  );
}

export function Finding({ query }: { query: AnswerQuery<Answer<"authenticity-test">> }) {
  return (
    <section aria-label="The finding" className="border-accent border-l-4 pl-4 sm:pl-6">
      <Answered query={query}>
        {({ sentence, warnings, groups, wording }) => (
          <div className="grid gap-3">
            <p className="max-w-4xl font-serif text-xl leading-snug font-medium sm:text-2xl">{sentence}</p>
            {warnings.slice(1).map((warning) => (
              <Notice key={warning} tone="warning">
                Also, {warning}.
              </Notice>
            ))}
            <LargestBusiness spread={groups.a} group={wording.groups[0]} />
            <LargestBusiness spread={groups.b} group={wording.groups[1]} />
          </div>
        )}
      </Answered>
    </section>
  );
}
