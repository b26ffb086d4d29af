import { setTimeout } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { setKey } from "@/lib/study/tally";
import { lexiconKey } from "@/lib/text/lexicon";
import { bytesOf, type Counts, type Days } from "./cells";
import type { Corpus } from "./corpus";
import { countJob, type Counted } from "./count-job";
import { throwIfAbandoned, type Job } from "./jobs";

/** A page's requests arrive together, and one pass over the reviews can serve them all. */
const GATHER_MILLISECONDS = 50;

const TERMS_SHOWN = 4;

type Pass = Promise<Job<Map<string, Counts>>>;

export function keyOf(counted: Counted): string {
  if ("formsOf" in counted) return `forms ${lexiconKey(counted.formsOf)}`;
  const { within, outside = [], form } = counted;
  // A lexicon alone matches the same reviews whether it is the first or the second.
  const set = within.first && within.second ? within : { first: within.first ?? within.second };
  return JSON.stringify([setKey(set), outside.map(setKey), form]);
}

function labelOf(wanted: Counted[]): string {
  const lexicons = wanted.flatMap((each) =>
    "formsOf" in each ? [each.formsOf] : [each.within.first, each.within.second],
  );
  const terms = [...new Set(lexicons.flatMap((lexicon) => lexicon?.terms ?? []))];
  const more = terms.length > TERMS_SHOWN ? ` and ${terms.length - TERMS_SHOWN} more` : "";
  return `Counting ${terms.slice(0, TERMS_SHOWN).join(", ") || "the reviews"}${more}`;
}

/** Counts from the cluster. Nothing is asked for twice, whether it has come back or is still on its way. */
export class CountCache {
  private readonly known: LRUCache<string, Counts>;
  private readonly coming = new Map<string, Pass>();
  /** The passes that have not left yet, by their days. */
  private readonly gathering = new Map<string, { wanted: Map<string, Counted>; pass: Pass }>();

  constructor(private readonly corpus: Corpus) {
    this.known = new LRUCache({
      maxSize: corpus.maxBytes,
      sizeCalculation: (counts, key) => bytesOf(counts) + key.length,
    });
  }

  private async send(wanted: Map<string, Counted>, days: Days | undefined): Pass {
    await setTimeout(GATHER_MILLISECONDS);
    this.gathering.delete(JSON.stringify([days]));
    const [keys, all] = [[...wanted.keys()], [...wanted.values()]];
    const settle = () => keys.forEach((key) => this.coming.delete(key));
    try {
      return this.corpus.jobs.start(labelOf(all), async (watcher) => {
        const counts = await countJob(this.corpus, all, days, watcher).finally(settle);
        keys.forEach((key, at) => this.known.set(key, counts[at]));
        return new Map(keys.map((key, at) => [key, counts[at]]));
      });
    } catch (error) {
      settle();
      throw error;
    }
  }

  private join(key: string, counted: Counted, days: Days | undefined): Pass {
    let next = this.gathering.get(JSON.stringify([days]));
    if (!next) {
      const wanted = new Map<string, Counted>();
      this.gathering.set(JSON.stringify([days]), (next = { wanted, pass: this.send(wanted, days) }));
    }
    next.wanted.set(key, counted);
    this.coming.set(key, next.pass);
    return next.pass;
  }

  async get(wanted: Counted[], days?: Days, signal?: AbortSignal): Promise<Counts[]> {
    throwIfAbandoned(signal);
    const keys = wanted.map((counted) => `${JSON.stringify([days])} ${keyOf(counted)}`);
    const found = new Map(keys.map((key) => [key, this.known.get(key)]));
    const passes = new Set(
      keys.flatMap((key, at) =>
        found.get(key) ? [] : (this.coming.get(key) ?? this.join(key, wanted[at], days)),
      ),
    );
    const results = await Promise.all([...passes].map(async (pass) => (await pass).wait(signal)));
    for (const result of results) for (const [key, counts] of result) found.set(key, counts);
    return keys.map((key) => found.get(key) as Counts);
  }
}
