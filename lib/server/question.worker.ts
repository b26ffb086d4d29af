import { statSync } from "node:fs";
import { explainDamage } from "@/db/open";
import { Dataset } from "@/lib/corpus/dataset";
import { SharedCache } from "@/lib/corpus/shared-cache";
import { themeFileStamp } from "@/lib/model/themes/file";
import { questionNamed, type Input, type Source } from "@/lib/questions/ask";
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

interface Opened {
  stamp: string;
  source: Source;
  /** Apart from the dataset's cache, whose large arrays would push them out. */
  answers: SharedCache;
}

/** An answer that took this long is kept, since a page asks the same at every visit. */
const SLOW_MILLISECONDS = 50;
const MAX_ANSWER_CHARACTERS = 2 ** 19;
const ANSWER_ROOM = { small: 40 * 2 ** 20, large: 8 * 2 ** 20 };

let current: Opened | undefined;

/** Ingest replaces the file and training rewrites it; either changes its stamp. */
function stampOf(file: string) {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
}

function opened(file: string): Opened {
  const stamp = stampOf(file);
  if (current?.stamp === stamp) return current;
  current?.source.dataset.close();
  current?.answers.close();
  current = undefined;
  const cache = new SharedCache(`aftertaste ${file} ${stamp}`);
  try {
    const source = localSource(Dataset.open(file, { cache }));
    current = { stamp, source, answers: new SharedCache(`answers ${file} ${stamp}`, ANSWER_ROOM) };
  } catch (error) {
    cache.close();
    throw error;
  }
  // Looks again, since a file swapped in just now must not share a cache with the one before it.
  return opened(file);
}

async function remembered({ source, answers }: Opened, name: string, input: Input): Promise<Rendered> {
  if (questionNamed(name).writes) return render(source, name, input);
  const key = `${name} ${JSON.stringify(input)} ${themeFileStamp(source.dataset.sqlite.name)}`;
  const known = answers.find<Rendered>(key);
  if (known) return known;
  const started = performance.now();
  const rendered = await render(source, name, input);
  const slow = performance.now() - started > SLOW_MILLISECONDS;
  return slow && key.length + rendered.body.length < MAX_ANSWER_CHARACTERS
    ? answers.get(key, () => rendered)
    : rendered;
}

export default async function answer({ file, name, input, abandoned }: Task): Promise<Rendered | Failure> {
  if (Atomics.load(abandoned, 0)) return { status: 499, message: "The client went away." };
  try {
    return await remembered(opened(file), name, input);
  } catch (error) {
    return toFailure(explainDamage(error, file));
  }
}
