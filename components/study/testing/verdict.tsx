"use client";

import { formatCount, formatPercent } from "@/components/format";
import { useAnswer, type AnswerQuery } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { BlockingFilters } from "@/components/shell/blocking-filters";
import { useAppliedChips } from "@/components/shell/use-filter-chips";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { ThemeNotes } from "@/components/themes/theme-notes";
import { Answered } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/questions";
import type { GroupSpread } from "@/lib/study/testing/comparison";
import { GroupPanel } from "./group-panel";
import { GROUPS } from "./pair-bars";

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

type Test = Answer<"authenticity-test">;

const lacksAGroup = ({ groups }: Test) => groups.a.matching.reviews === 0 || groups.b.matching.reviews === 0;

/** Names the filter that leaves one of the groups with no reviews. */
export function TestBlockers({ query }: { query: AnswerQuery<Test> }) {
  const { answer } = query;
  const empty = answer?.wording.groups[answer.groups.a.matching.reviews === 0 ? 0 : 1];
  return <BlockingFilters query={query} isEmpty={lacksAGroup} leaves={`no ${empty} reviews to compare`} />;
}

/** The answer in a few words and in counts out of 100, with a picture and a quote for each group. */
export function Verdict() {
  // Children ask before their parents, so asking here puts the verdict ahead of the charts below it.
  const query = useAnswer("authenticity-test", useStudy().all);
  const { choices } = useWording();
  const chips = useAppliedChips(query);
  return (
    <section aria-label="The finding" className="-mt-3">
      <Answered query={query} height={420}>
        {(answer) => {
          const { finding, warnings, groups, wording, shares, themes } = answer;
          return (
            <div className="grid grid-cols-1 gap-3">
              <div className="border-accent border-l-4 pl-3 wrap-anywhere sm:pl-5">
                <p className="font-serif text-xl leading-tight font-semibold sm:text-3xl">
                  {finding.headline}
                </p>{" "}
                <p className="mt-1.5 font-serif sm:text-xl">{finding.detail}</p>
              </div>
              <TestBlockers query={query} />
              {warnings.slice(1).map((warning) => (
                <Notice key={warning} tone="warning">
                  Also, {warning}.
                </Notice>
              ))}
              <div className="grid grid-cols-1 gap-3 empty:hidden md:grid-cols-2 md:gap-5">
                {GROUPS.map(
                  (group, side) =>
                    !lacksAGroup(answer) && (
                      <GroupPanel
                        key={group}
                        group={group}
                        label={wording.groups[side]}
                        share={shares.using[group]}
                        counts={`${formatCount(finding.counts[side])} in ${formatCount(finding.outOf)}`}
                      />
                    ),
                )}
              </div>
              <p className="text-muted text-sm">
                The quotes are drawn at random. {choices.both}
                {chips.length > 0 && ` Filters: ${chips.map(({ label }) => label).join(" · ")}.`}
              </p>
              <LargestBusiness spread={groups.a} group={wording.groups[0]} />
              <LargestBusiness spread={groups.b} group={wording.groups[1]} />
              <ThemeNotes themes={themes} named />
            </div>
          );
        }}
      </Answered>
    </section>
  );
}
