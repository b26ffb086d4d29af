"use client";

import { useMutation } from "@tanstack/react-query";
import { formatCount } from "@/components/format";
import { request } from "@/components/query/fetch-answer";
import { Field } from "@/components/ui/controls/fields";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { MAX_FILE_CHARACTERS, MAX_FILE_REVIEWS } from "@/lib/model/rating/limits";

const LIMITS = `${formatCount(MAX_FILE_REVIEWS)} reviews or ${MAX_FILE_CHARACTERS / 1e6} MB`;

/** Spreadsheets save UTF-16 and Windows-1252, and `File.text` knows only UTF-8. */
function decoded(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked, { fatal: !marked }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function score(file: File) {
  if (file.size > MAX_FILE_CHARACTERS) {
    throw new Error(
      `${file.name} is over the limit of ${LIMITS}. Use "aftertaste predict FILE" for a larger file.`,
    );
  }
  const body = { name: file.name, content: decoded(new Uint8Array(await file.arrayBuffer())) };
  const response = await request("/api/query/predict-file?format=csv", { body });
  const name = `${file.name.replace(/\.\w+$/, "")}-ratings.csv`;
  download(name, await response.blob());
  return name;
}

export function FileScorer() {
  const { mutate, data: saved, error, isPending } = useMutation({ mutationFn: score });
  return (
    <section aria-label="Score a file" className="card flex flex-col gap-4">
      <div>
        <h2 className="font-serif text-xl font-semibold">Score a whole file</h2>
        <p className="text-muted mt-1 text-sm">
          Give a text file with one review a line, or a CSV or JSON file with a field named <code>text</code>.
          You get a CSV with each review’s stars, expected rating and five probabilities.
        </p>
      </div>
      <Field label="File of reviews" hint={`Up to ${LIMITS}.`} error={error?.message}>
        {(wiring) => (
          <input
            type="file"
            accept=".txt,.csv,.tsv,.json,.jsonl,.ndjson"
            disabled={isPending}
            className="file:border-edge file:bg-surface hover:file:bg-wash max-w-full text-sm file:mr-3 file:min-h-9 file:cursor-pointer file:rounded-md file:border file:px-3 file:font-medium"
            onChange={({ target }) => {
              if (target.files?.[0]) mutate(target.files[0]);
              // Choosing the same file again, after an edit, must count as a change.
              target.value = "";
            }}
            {...wiring}
          />
        )}
      </Field>
      <div role="status">
        {isPending ? <Notice>Scoring…</Notice> : saved && <Notice>Saved {saved}.</Notice>}
      </div>
      <p className="text-muted text-sm">
        For a file of any size: <code>aftertaste predict reviews.csv &gt; ratings.csv</code>
      </p>
    </section>
  );
}
