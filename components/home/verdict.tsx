"use client";

import Link from "next/link";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { TestBlockers } from "@/components/study/testing/verdict";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { Answered } from "@/components/ui/answered";

export function Verdict() {
  const { href } = useFilter();
  const { choices } = useWording();
  const query = useAnswer("authenticity-test", useStudy().all);
  return (
    <section className="border-accent grid gap-2 border-l-4 py-1 pl-4 sm:pl-6">
      <h2 className="text-accent text-sm font-semibold">
        Does “authentic” mean cheap when the food is not European?
      </h2>
      <Answered query={query} height={96}>
        {({ finding }) => (
          <p className="max-w-4xl font-serif text-lg sm:text-xl">
            <strong className="block text-xl font-semibold sm:text-2xl">{finding.headline}</strong>{" "}
            {finding.detail}
          </p>
        )}
      </Answered>
      <TestBlockers query={query} />
      <p className="text-muted text-sm">
        {choices.both}{" "}
        <Link href={href("/authenticity/test")} prefetch={false} className="link font-medium">
          See how this was tested, and change its terms
        </Link>
      </p>
    </section>
  );
}
