import type { Answer } from "@/lib/questions";
import { median, type Server } from "./ours";
import { affirmsAny, holdsAny, openDuckDb } from "./peers/duckdb-peer";
import { expectAgreement, printRatio } from "./results";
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

/** Each narrow lexicon by cuisine and then at once by state, before other requests push it out of the cache. */
export async function narrowLexicons(server: Server) {
  const ask = async (word: string, by: string) => {
    const params = { terms: substrings([word]), by };
    const { seconds, body } = await server.get<Answer<"authenticity">>("/api/authenticity", params);
    return { word, seconds, counts: countsOf(body) };
  };
  await server.get("/api/authenticity", { preset: "narrow" });
  for (const by of ["cuisine", "state"]) await ask("warm", by);
  const [runs, regrouped] = [[], []] as Awaited<ReturnType<typeof ask>>[][];
  for (const word of NARROW) {
    runs.push(await ask(word, "cuisine"));
    regrouped.push(await ask(word, "state"));
  }
  return { runs, regrouped };
}

export type NarrowRuns = Awaited<ReturnType<typeof narrowLexicons>>;

export async function againstDuckDb(server: Server, folder: string, narrow: NarrowRuns) {
  const duck = await openDuckDb(folder);
  const peer = `DuckDB ${duck.version}`;
  const rates = (params: Record<string, string>) =>
    server.get<Answer<"authenticity">>("/api/authenticity", params);
  await duck.matchesBy("cuisines", holdsAny(["warm"]));

  async function compare<Case>(
    work: string,
    target: number,
    cases: Case[],
    run: (each: Case) => Promise<[number, number]>,
    name = peer,
  ) {
    const times = [];
    for (const each of cases) times.push(await run(each));
    printRatio(
      work,
      median(times.map(([ours]) => ours)),
      name,
      median(times.map(([, theirs]) => theirs)),
      target,
    );
  }

  const compareNarrow = (work: string, target: number, runs: NarrowRuns["runs"], by: "cuisines" | "states") =>
    compare(work, target, runs, async ({ word, seconds, counts }) => {
      const theirs = await duck.matchesBy(by, holdsAny([word]));
      expectAgreement(word, counts, theirs.counts);
      return [seconds, theirs.seconds];
    });

  await compareNarrow("a new narrow lexicon by cuisine", 50, narrow.runs, "cuisines");
  await compare("a new lexicon as wide as `broad`, with negation", 6, WIDE, async (words) => {
    const ours = await rates(wideParams(words));
    const theirs = await duck.matchesBy("cuisines", affirmsAny(words));
    // The peer runs only the main part of the rule of negation.
    expectAgreement(words.join(), { total: ours.body.total.matches }, { total: theirs.counts.total }, 0.01);
    return [ours.seconds, theirs.seconds];
  });
  await compareNarrow("another grouping of the same lexicon", 100, narrow.regrouped, "states");
  await server.get("/api/authenticity/test");
  await compare(
    "the whole test for new words",
    10,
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
}
