"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { formatCount } from "@/components/format";
import { request } from "@/components/query/fetch-answer";
import { FileField, TextField } from "@/components/ui/controls/fields";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { MAX_FILE_BYTES, MAX_FILE_REVIEWS } from "@/lib/model/rating/limits";

const LIMITS = `${formatCount(MAX_FILE_REVIEWS)} reviews or ${MAX_FILE_BYTES / 1e6} MB`;

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(/;base64,(.*)$/.exec(String(reader.result))?.[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

async function score({ file, column }: { file: File; column: string }) {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(
      `${file.name} is over the limit of ${LIMITS}. Use "aftertaste predict FILE" for a larger file.`,
    );
  }
  const body = { name: file.name, base64: await base64Of(file), column: column ? [`text=${column}`] : [] };
  const response = await request("/api/query/predict-file?format=csv", { body });
  const name = `${file.name.replace(/\.\w+$/, "")}-ratings.csv`;
  download(name, await response.blob());
  return name;
}

export function FileScorer() {
  const { mutate, data: saved, error, isPending } = useMutation({ mutationFn: score });
  const [column, setColumn] = useState("");
  return (
    <section aria-label="Score a file" className="card flex flex-col gap-4">
      <div>
        <h2 className="font-serif text-xl font-semibold">Score a whole file</h2>
        <p className="text-muted mt-1 text-sm">
          Give a text file with one review a line, or a CSV, Excel, JSON or Parquet file, which may be in an
          archive. You get a CSV with each review’s stars, expected rating and five probabilities.
        </p>
      </div>
      <TextField
        label="Column of text"
        hint="Optional. Its name or position, if it is not called text, review or comment."
        className="max-w-sm"
        value={column}
        onChange={setColumn}
      />
      <FileField
        label="File of reviews"
        hint={`Up to ${LIMITS}.`}
        error={error?.message}
        disabled={isPending}
        onFile={(file) => mutate({ file, column: column.trim() })}
      />
      <div role="status">
        {isPending ? <Notice>Scoring…</Notice> : saved && <Notice>Saved {saved}.</Notice>}
      </div>
      <p className="text-muted text-sm">
        For a file of any size: <code>aftertaste predict reviews.csv &gt; ratings.csv</code>
      </p>
    </section>
  );
}
