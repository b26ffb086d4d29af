"use client";

import Link from "next/link";
import { formatCount } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { Button, buttonStyle } from "@/components/ui/controls/button";
import { Controls } from "@/components/ui/controls/fields";
import { Notice } from "@/components/ui/notice";
import type { IngestNote } from "@/db/report";
import { additionLines, noteLine, totalLines, type Line } from "@/lib/runtime/summary";
import type { Load, Outcome } from "@/lib/server/loading/status";
import { useLoad } from "./load-provider";
import { ProgressBar, Step } from "./step";

export function NoteList({ notes }: { notes: IngestNote[] }) {
  if (notes.length === 0) return null;
  return (
    <ul aria-label="Notes" className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-2 text-sm">
      {notes.map(noteLine).map(({ count, text, cases }, at) => (
        <li key={at} className="col-span-2 grid grid-cols-subgrid">
          <span className="text-right font-medium">{formatCount(count)}</span>
          <div className="wrap-anywhere">
            {text}
            {cases.map((each, at) => (
              <p key={at} className="text-muted text-xs">
                {each}
              </p>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}

function Counts({ title, lines }: { title: string; lines: Line[] }) {
  return (
    <section aria-label={title} className="card grid gap-3">
      <h3 className="font-serif text-xl font-semibold">{title}</h3>
      <ul className="flex flex-wrap gap-x-8 gap-y-2">
        {lines.map(({ count, text }) => (
          <li key={text} className="text-muted text-sm">
            <span className="text-ink font-serif text-2xl font-semibold">{formatCount(count)}</span>{" "}
            {count === 1 ? text.replace(/(?<=business)es$|(?<=review|user|tip)s$/, "") : text}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Summary({
  load,
  outcome: { report, business, untrained },
}: {
  load: Load;
  outcome: Outcome;
}) {
  const { cancel } = useLoad();
  const training = load.phase === "training";
  return (
    <Step title={report.synthetic ? "The synthetic data is loaded" : "Your data is loaded"}>
      <Controls>
        <Link
          href={business ? businessAddress(business.id) : "/"}
          prefetch={false}
          className={`${buttonStyle("primary")} wrap-anywhere`}
        >
          {business ? `Open ${business.name ?? "the business"}` : "Open the dashboard"}
        </Link>
      </Controls>
      {training && (
        <div className="card grid gap-3">
          <p className="text-sm">
            Themes and predictions are being learnt from these reviews. The rest is ready now.
          </p>
          <ProgressBar progress={load.progress} />
          <Controls>
            <Button onClick={cancel}>Stop training</Button>
          </Controls>
        </div>
      )}
      {untrained && <Notice>{untrained}</Notice>}
      {report.added && <Counts title="Added" lines={additionLines(report.added)} />}
      <Counts
        title={report.added ? "In all" : "Loaded"}
        lines={totalLines(report).filter(({ count }) => count > 0)}
      />
      <NoteList notes={(report.added ?? report).notes} />
    </Step>
  );
}
