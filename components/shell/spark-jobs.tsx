"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { formatCount } from "@/components/format";
import { fetchAnswer } from "@/components/query/fetch-answer";
import { Button } from "@/components/ui/controls/button";
import type { Answer } from "@/lib/questions";

const JOBS = "/api/spark/jobs";

/** A strip at the foot of the window, while the cluster is working. */
export function SparkJobs() {
  const { data, isError, refetch } = useQuery({
    queryKey: [JOBS],
    queryFn: ({ signal }) => fetchAnswer<Answer<"spark-jobs">>(JOBS, { signal }),
    refetchInterval: 1000,
  });
  const cancel = useMutation({
    mutationFn: (id: string[]) => fetchAnswer("/api/spark/cancel", { body: { id } }),
    onSettled: () => refetch(),
  });
  if (isError || !data?.rows.length) return null;
  const { rows } = data;
  const [{ label, done, total, seconds }] = rows;
  return (
    <section aria-label="Spark jobs" className="bg-surface sticky bottom-0 z-20 border-t shadow-lg">
      <div className="mx-auto flex max-w-6xl items-center gap-4 px-4 py-2 text-sm sm:px-6">
        <div className="flex min-w-0 grow flex-wrap items-center gap-x-4">
          <p role="status" className="min-w-0 grow basis-full truncate sm:basis-0">
            <strong>Spark</strong> · {label}
          </p>
          <progress
            aria-label="Tasks done"
            value={total > 0 ? done : undefined}
            max={total || 1}
            className="accent-accent w-20 sm:w-40"
          />
          <p className="text-muted tabular-nums">
            {total > 0 && `${formatCount(done)} of ${formatCount(total)} tasks · `}
            {formatCount(seconds)} s{rows.length > 1 && ` · ${rows.length} jobs`}
          </p>
        </div>
        <Button
          className="shrink-0"
          disabled={cancel.isPending}
          onClick={() => cancel.mutate(rows.map(({ id }) => id))}
        >
          {rows.length > 1 ? "Cancel all" : "Cancel"}
        </Button>
      </div>
    </section>
  );
}
