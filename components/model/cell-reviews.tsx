"use client";

import Link from "next/link";
import { formatDate, formatDecimal, plural } from "@/components/format";
import { businessAddress } from "@/components/query/address";
import { useAnswer } from "@/components/query/use-answer";
import { useOffset } from "@/components/query/use-offset";
import { Answered, Empty } from "@/components/ui/answered";
import { Pager } from "@/components/ui/controls/pager";
import type { ClassCount } from "@/lib/model/rating/stars";

const LIMIT = 10;

/** Classes count from 1. */
export interface Cell {
  classes: ClassCount;
  actual: number;
  predicted: number;
}

export function CellReviews({ cell, filtered }: { cell: Cell; filtered: boolean }) {
  const [offset, onOffset] = useOffset(JSON.stringify(cell));
  const query = useAnswer(
    "model-reviews",
    { ...cell, limit: LIMIT, offset },
    { filters: filtered && {}, csv: { limit: 1000, offset: 0 } },
  );
  return (
    <Answered query={query} height={320}>
      {({ total, rows, synthetic }) =>
        total === 0 ? (
          <Empty>No held-out review falls in this cell.</Empty>
        ) : (
          <div className="grid grid-cols-1 gap-3">
            <p className="text-muted text-sm">
              {plural(total, synthetic ? "synthetic review" : "review")} that the model never trained on.{" "}
              <a href={query.csvUrl} download className="link">
                {total > 1000 ? "The first 1,000 as CSV" : "CSV"}
              </a>
            </p>
            {rows.map(({ businessId, business, stars, expected, date, text }, at) => (
              <article key={offset + at} className="card">
                <p className="text-muted text-sm">
                  <strong className="text-ink">{plural(stars, "star")}</strong>, expected{" "}
                  {formatDecimal(expected)}
                  {business && businessId && (
                    <>
                      {" · "}
                      <Link href={businessAddress(businessId)} prefetch={false} className="link">
                        {business}
                      </Link>
                    </>
                  )}
                  {date && ` · ${formatDate(date)}`}
                </p>
                <p className="mt-2 font-serif wrap-anywhere whitespace-pre-line">{text}</p>
              </article>
            ))}
            <Pager total={total} offset={offset} limit={LIMIT} onOffset={onOffset} />
          </div>
        )
      }
    </Answered>
  );
}
