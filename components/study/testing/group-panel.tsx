"use client";

import { formatCount } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { EvidenceLines } from "@/components/study/evidence/evidence-lines";
import { ReadCount } from "@/components/study/evidence/read-count";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { Answered } from "@/components/ui/answered";
import type { Share } from "@/lib/study/testing/comparison";
import { say } from "@/lib/study/wording/naming";
import { GROUP_COLOURS } from "./pair-bars";

const SIDE = 10;

/** A hundred reviews as dots, of which a share is filled. */
function Hundred({ share, colour }: { share: number; colour: string }) {
  const filled = Math.round(100 * share);
  return (
    <svg
      role="img"
      aria-label={`${filled} dots of 100`}
      viewBox="0 0 10 10"
      className="size-20 shrink-0 sm:size-28"
    >
      {Array.from({ length: SIDE * SIDE }, (_, at) => (
        <circle
          key={at}
          cx={(at % SIDE) + 0.5}
          cy={Math.floor(at / SIDE) + 0.5}
          r={0.4}
          fill={at < filled ? colour : "var(--color-line)"}
        />
      ))}
    </svg>
  );
}

interface Props {
  group: "a" | "b";
  label: string;
  share: Share;
  /** The share as the verdict gives it. */
  counts: string;
}

/** One side of the verdict: its count as a picture, and a review drawn at random from those counted. */
export function GroupPanel({ group, label, share, counts }: Props) {
  const { all } = useStudy();
  const { names } = useWording();
  const params = { ...all, group, show: share.matches > 0 ? "both" : "first" } as const;
  const quote = useAnswer("authenticity-evidence", { ...params, limit: 1 });
  const colour = GROUP_COLOURS[group];
  return (
    <div
      role="group"
      aria-label={`${label} restaurants`}
      className="card grid content-start gap-1 max-sm:p-3 sm:py-4"
    >
      <div className="flex items-center gap-4">
        <Hundred share={share.rate} colour={colour} />
        <div className="min-w-0 text-sm">
          <p className="font-semibold">{label} restaurants</p>
          <p className="font-serif text-2xl font-semibold sm:text-4xl" style={{ color: colour }}>
            {counts}
          </p>
          <p className="text-muted wrap-anywhere">
            <ReadCount
              count={share.matches}
              title={`${label} restaurants: both in one review`}
              params={params}
            />{" "}
            of {formatCount(share.reviews)} reviews that {say(names.first)} also {say(names.second)}.
          </p>
        </div>
      </div>
      <Answered query={quote} height={96}>
        {({ rows, synthetic }) => <EvidenceLines lines={rows} synthetic={synthetic} />}
      </Answered>
    </div>
  );
}
