"use client";

import { Download } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import type { AnswerQuery } from "@/components/query/use-answer";
import { BlockingFilters } from "@/components/shell/blocking-filters";
import { useAppliedChips } from "@/components/shell/use-filter-chips";
import { Answered, Empty, type Answerable } from "@/components/ui/answered";
import { Button, buttonStyle } from "@/components/ui/controls/button";
import { Segmented } from "@/components/ui/controls/choices";
import { Controls } from "@/components/ui/controls/fields";
import { Table, type Column, type Remote, type TableProps } from "@/components/ui/table";

type OfAnswer<Result> = ReactNode | ((answer: Result) => ReactNode);

interface Props<Result, Row> {
  query: AnswerQuery<Result>;
  /** Names the chart, and heads it until there is a finding. */
  title: string;
  /** What the numbers show, as a sentence. Called only when there are rows. */
  finding?: (answer: Result) => string | null | undefined | false;
  /** Defines the measure. */
  subtitle: OfAnswer<Result>;
  note?: OfAnswer<Result>;
  /** What a saved image must say that the page says elsewhere. */
  caption?: string;
  controls?: ReactNode;
  empty?: ReactNode;
  /** The table view. With no rows, the frame shows `empty`. */
  rows: (answer: Result) => readonly Row[];
  columns: Column<Row>[];
  remote?: (answer: Result) => Remote;
  table?: Pick<TableProps<Row>, "sortable" | "pageSize" | "rowClass">;
  height?: number;
  /** 3 inside a `Section`. */
  level?: 2 | 3;
  /** The chart. Without one, the frame is a table. */
  children?: (answer: Result) => ReactNode;
}

const VIEWS = ["Chart", "Table"] as const;

export function ChartFrame<Result extends Answerable, Row>(props: Props<Result, Row>) {
  const { query, title, controls, rows, children, level = 2 } = props;
  const { answer } = query;
  const [view, setView] = useState<(typeof VIEWS)[number]>("Chart");
  const [imageFailed, setImageFailed] = useState(false);
  const figure = useRef<HTMLElement>(null);
  const id = useId();
  const applied = useAppliedChips(query);
  const hasRows = answer !== undefined && rows(answer).length > 0;
  const resolved = (part: OfAnswer<Result>) => (typeof part === "function" ? hasRows && part(answer) : part);
  const fileName = `${title.toLowerCase().replace(/\W+/g, "-")}${answer?.synthetic ? "-synthetic" : ""}`;
  const Heading = level === 2 ? "h2" : "h3";
  const note = resolved(props.note);

  async function save() {
    try {
      const { saveImage } = await import("./save-image");
      if (figure.current) await saveImage(figure.current, `${fileName}.png`);
    } catch {
      setImageFailed(true);
    }
  }

  return (
    <figure ref={figure} aria-label={title} aria-describedby={id} className="card flex flex-col gap-4">
      <div data-stale={query.stale}>
        <Heading id={id} className="font-serif text-xl leading-snug font-semibold text-pretty">
          {(hasRows && props.finding?.(answer)) || title}
        </Heading>
        <p className="text-muted mt-1 text-sm">{resolved(props.subtitle)}</p>
      </div>
      {controls && (
        <div data-not-in-image>
          <Controls>{controls}</Controls>
        </div>
      )}
      <div className="grow">
        <Answered query={query} height={props.height ?? 240}>
          {(answer) =>
            !hasRows ? (
              <Empty wayOut={<BlockingFilters query={query} isEmpty={(other) => rows(other).length === 0} />}>
                {props.empty}
              </Empty>
            ) : children && view === "Chart" ? (
              children(answer)
            ) : (
              <Table
                label={title}
                columns={props.columns}
                rows={rows(answer)}
                remote={props.remote?.(answer)}
                {...props.table}
              />
            )
          }
        </Answered>
      </div>
      {note && <div className="text-muted text-xs">{note}</div>}
      <p data-only-in-image className="text-muted text-xs">
        {props.caption && `${props.caption} `}
        {applied.length > 0 && `Filters: ${applied.map(({ label }) => label).join(" · ")}. `}
        {answer?.synthetic ? <strong>Synthetic demo data.</strong> : "Data: Yelp Open Dataset."} Chart:
        Aftertaste.
      </p>
      <div data-not-in-image className="flex min-h-8 flex-wrap items-center gap-y-2">
        {children && hasRows && <Segmented label="View" options={VIEWS} value={view} onChange={setView} />}
        {hasRows && (
          <div className="-mr-2 ml-auto flex items-center">
            <Download aria-hidden size={14} className="text-muted" />
            <a href={query.csvUrl} download={`${fileName}.csv`} className={buttonStyle("quiet")}>
              CSV
            </a>
            <a href={query.jsonUrl} download={`${fileName}.json`} className={buttonStyle("quiet")}>
              JSON
            </a>
            <Button variant="quiet" onClick={save}>
              {imageFailed ? "PNG failed" : "PNG"}
            </Button>
          </div>
        )}
      </div>
    </figure>
  );
}
