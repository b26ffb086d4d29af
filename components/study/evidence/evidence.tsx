"use client";

import type { ReactNode } from "react";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { useOffset } from "@/components/query/use-offset";
import { Button } from "@/components/ui/controls/button";
import { Pager } from "@/components/ui/controls/pager";
import { Drawer } from "@/components/ui/drawer";
import { EvidenceLines } from "./evidence-lines";
import { useEvidence, type EvidenceParams } from "./use-evidence";

const CSV_ROWS = 1000;

interface Props {
  title: string;
  params: EvidenceParams;
  limit?: number;
  controls?: ReactNode;
  level?: 2 | 3;
}

export function Evidence({ title, params, limit = 20, controls, level }: Props) {
  const [offset, onOffset] = useOffset(JSON.stringify([params, useFilter().key]));
  const query = useAnswer(
    "authenticity-evidence",
    { ...params, limit, offset },
    { csv: { limit: CSV_ROWS, offset: 0 } },
  );
  return (
    <ChartFrame
      query={query}
      title={title}
      level={level}
      subtitle={({ total }) => (
        <>
          {plural(total, "review")} in a random order, so that nobody picked these.{" "}
          <span data-not-in-image>
            Open a line to read all of it, or tick it to download the quote.
            {total > CSV_ROWS && " The CSV has the first 1,000."}
          </span>
        </>
      )}
      controls={controls}
      rows={({ rows }) => rows}
      remote={({ total }) => ({ total, offset, limit, onOffset })}
      columns={[
        { key: "business", label: "Business" },
        { key: "stars", label: "Stars" },
        { key: "text", label: "Review" },
      ]}
    >
      {({ rows, total, synthetic }) => (
        <div data-paged>
          <EvidenceLines lines={rows} synthetic={synthetic} />
          <Pager {...{ total, offset, limit, onOffset }} />
        </div>
      )}
    </ChartFrame>
  );
}

/** Shows the reviews behind whichever count was opened. */
export function EvidenceDrawer() {
  const { title, params, open, close } = useEvidence();
  if (title === null) return null;
  const reshuffle = () => open(title, { ...params, seed: Number(params.seed?.[0] ?? 1) + 1 });
  return (
    <Drawer open onClose={close} title="The reviews behind the number">
      <Evidence
        title={title}
        params={params}
        level={3}
        controls={<Button onClick={reshuffle}>Shuffle again</Button>}
      />
    </Drawer>
  );
}
