import { statSync } from "node:fs";
import { explainDamage } from "@/db/open";
import { Dataset } from "@/lib/dataset/dataset";
import { SharedCache } from "@/lib/dataset/shared-cache";
import type { Input, Source } from "@/lib/questions/ask";
import { render, type Rendered } from "@/lib/questions/render";
import { localSource } from "@/lib/questions/source";
import { toFailure, type Failure } from "./failure";

export interface Task {
  file: string;
  name: string;
  input: Input;
  /** The main thread writes 1 here when the client has gone. */
  abandoned: Int32Array;
}

let current: { stamp: string; source: Source } | undefined;

/** Ingest replaces the file and training rewrites it; either changes its stamp. */
function stampOf(file: string) {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

function sourceFor(file: string): Source {
  const stamp = stampOf(file);
  if (current?.stamp === stamp) return current.source;
  current?.source.dataset.close();
  current = undefined;
  const cache = new SharedCache(`aftertaste ${file} ${stamp}`);
  try {
    current = { stamp, source: localSource(Dataset.open(file, { cache })) };
  } catch (error) {
    cache.close();
    throw error;
  }
  // Looks again, since a file swapped in just now must not share a cache with the one before it.
  return sourceFor(file);
}

/** An answer that took this long is kept, since a page asks the same at every visit. */
const SLOW_MILLISECONDS = 50;
const MAX_KEPT_CHARACTERS = 2 ** 19;

async function remembered(source: Source, name: string, input: Input): Promise<Rendered> {
  const { cache } = source.dataset;
  const key = `answer ${name} ${JSON.stringify(input)}`;
  const known = cache.find<Rendered>(key);
  if (known) return known;
  const started = performance.now();
  const rendered = await render(source, name, input);
  const slow = performance.now() - started > SLOW_MILLISECONDS;
  return slow && key.length + rendered.body.length < MAX_KEPT_CHARACTERS
    ? cache.get(key, () => rendered)
    : rendered;
}

export default async function answer({ file, name, input, abandoned }: Task): Promise<Rendered | Failure> {
  if (Atomics.load(abandoned, 0)) return { status: 499, message: "The client went away." };
  try {
    return await remembered(sourceFor(file), name, input);
  } catch (error) {
    return toFailure(explainDamage(error, file));
  }
}
