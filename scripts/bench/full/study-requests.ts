import type { Answer } from "@/lib/questions";
import { median, type Server } from "@/scripts/bench/ours";
import { affirmsAny, holdsAny, openDuckDb } from "@/scripts/bench/peers/duckdb-peer";
import { expectAgreement, printRatio } from "@/scripts/bench/results";
import type { Request } from "./view-requests";

// None of these is a preset, and each is asked once, so that nothing comes from a cache.
const NARROW = ["authentic", "homemade", "traditional", "romantic", "overpriced"];
const BROAD = ["authentic", "genuine", "legit", "real", "valid", "original", "credible"];
const WIDE = [BROAD, [...BROAD, "homely"], [...BROAD, "rustic"]];
const PAIRS = [
  [
    ["authentic", "legit"],
    ["dirty", "cheap", "rude", "simple"],
  ],
  [["traditional"], ["greasy", "small", "plain"]],
  [
    ["homemade", "genuine"],
    ["expensive", "fancy", "elegant"],
  ],
];

const substrings = (words: string[]) => words.map((word) => `*${word}*`).join();

const wideParams = (words: string[]) => ({
  terms: words.map((word) => `${word}*`).join(),
  negation: "ignore",
});

const testParams = ([first, second]: string[][]) => ({
  terms: substrings(first),
  secondTerms: substrings(second),
  groups: "ten-cuisines",
});

/** All that is asked here, in order. */
export const studyRequests = (): Request[] => [
  ...NARROW.flatMap((word) =>
    ["cuisine", "state"].map((by): Request => ["/api/authenticity", { terms: substrings([word]), by }]),
  ),
  ...WIDE.map((words): Request => ["/api/authenticity", wideParams(words)]),
  ...PAIRS.map((pair): Request => ["/api/authenticity/test", testParams(pair)]),
];

export const countsOf = ({ total, rows }: Answer<"authenticity">) => ({
  total: total.matches,
  ...Object.fromEntries(rows.map(({ key, matches }) => [key, matches])),
});

/** The filter that is changed to. */
const STATE = "PA";

async function askNarrow(server: Server, word: string, params: Record<string, string>) {
  const { seconds, body } = await server.get<Answer<"authenticity">>("/api/authenticity", {
    terms: substrings([word]),
    ...params,
  });
  return { word, seconds, counts: countsOf(body) };
}

type Run = Awaited<ReturnType<typeof askNarrow>>;

/** Each narrow lexicon by cuisine, and then at once in another grouping and under another filter. */
export async function narrowLexicons(server: Server) {
  const ways: Record<string, string>[] = [{ by: "cuisine" }, { by: "state" }, { by: "city", state: STATE }];
  await server.warm();
  await server.get("/api/authenticity", { preset: "narrow" });
  // Every thread's compiler has seen each way of asking, as it has once a page or two were opened.
  for (const word of ["warm", "cozy", "lovely"]) for (const way of ways) await askNarrow(server, word, way);
  const [runs, regrouped, filtered] = ways.map((): Run[] => []);
  for (const word of NARROW)
    for (const [at, kept] of [runs, regrouped, filtered].entries())
      kept.push(await askNarrow(server, word, ways[at]));
  return { runs, regrouped, filtered };
}

export type NarrowRuns = Awaited<ReturnType<typeof narrowLexicons>>;

/** Resolves to the time of DuckDB's scan for one word. */
export async function againstDuckDb(server: Server, folder: string, narrow: NarrowRuns) {
  const later: Run[] = [];
  for (const word of NARROW) later.push(await askNarrow(server, word, { by: "region" }));
  const duck = await openDuckDb(folder);
  const peer = `DuckDB ${duck.version}`;
  const rates = (params: Record<string, string>) =>
    server.get<Answer<"authenticity">>("/api/authenticity", params);
  await duck.matchesBy("cuisines", holdsAny(["warm"]));

  /** Resolves to the peer's time. */
  async function compare<Case>(
    work: string,
    target: number | undefined,
    cases: Case[],
    run: (each: Case) => Promise<[number, number]>,
    name = peer,
  ) {
    const times: [number, number][] = [];
    for (const each of cases) times.push(await run(each));
    const [ours, theirs] = [0, 1].map((side) => median(times.map((both) => both[side])));
    printRatio(work, ours, name, theirs, target);
    return theirs;
  }

  const compareNarrow = (work: string, target: number, runs: Run[], by: "cuisines" | "states") =>
    compare(work, target, runs, async ({ word, seconds, counts }) => {
      const theirs = await duck.matchesBy(by, holdsAny([word]));
      expectAgreement(word, counts, theirs.counts);
      return [seconds, theirs.seconds];
    });
  const medianOf = (runs: Run[]) => median(runs.map(({ seconds }) => seconds));

  const scan = await compareNarrow("a new narrow lexicon by cuisine", 60, narrow.runs, "cuisines");
  await compareNarrow("another grouping, straight after", 100, narrow.regrouped, "states");
  const filtering = "another filter, straight after";
  printRatio(filtering, medianOf(narrow.filtered), `${peer}, whole scan`, scan, 100);
  await compare(
    filtering,
    undefined,
    narrow.filtered,
    async ({ word, seconds, counts }) => {
      const theirs = await duck.matchesIn(STATE, holdsAny([word]));
      expectAgreement(word, { total: counts.total }, { total: theirs.total });
      return [seconds, theirs.seconds];
    },
    `${peer}, that state's reviews`,
  );
  printRatio("another grouping, after the views", medianOf(later), peer, scan, 100);
  await server.warm();
  await compare("a new lexicon as wide as `broad`, with negation", 30, WIDE, async (words) => {
    const ours = await rates(wideParams(words));
    const theirs = await duck.matchesBy("cuisines", affirmsAny(words));
    // The peer runs only the main part of the rule of negation.
    expectAgreement(words.join(), { total: ours.body.total.matches }, { total: theirs.counts.total }, 0.01);
    return [ours.seconds, theirs.seconds];
  });
  await server.warm();
  await server.get("/api/authenticity/test");
  await compare(
    "the whole test for new words",
    15,
    PAIRS,
    async ([first, second]) => {
      const params = testParams([first, second]);
      const ours = await server.get<Answer<"authenticity-test">>("/api/authenticity/test", params);
      const theirs = await duck.tally(holdsAny(first), holdsAny(second));
      const cells = (table: number[][]) => Object.fromEntries(table.flat().entries());
      expectAgreement(first.join(), cells(ours.body.classic.table), cells(theirs.table));
      return [ours.seconds, theirs.seconds];
    },
    `${peer}, tally only`,
  );
  duck.close();
  return { peer, scan };
}
