import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { packageRoot } from "@/db/package-root";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import { matcherOf, themesIn } from "@/lib/model/themes/library";
import { readingOf } from "@/lib/model/themes/matcher";
import type { Aspect, Theme } from "@/lib/model/themes/theme";
import { UserError } from "@/lib/runtime/errors";
import { SIDES } from "@/lib/taxonomy/sides";
import { lexiconOf } from "@/lib/text/lexicon";
import { usesFinder } from "@/lib/text/lexicon-finders";
import { Passage, passagesOf } from "@/lib/text/reading/passage";
import { markdownTable } from "./markdown-table";
import { simulateChecks } from "./themes/coverage";
import { readCebab, readSemEval, scoresOf, type Label, type Labelled } from "./themes/labelled";

const SEEDS = {
  food: ["food", "dish", "flavor"],
  service: ["service", "staff", "waiter"],
  price: ["price", "expensive", "cheap"],
  ambience: ["atmosphere", "decor", "music"],
};

const [MARKS, MARKS_A_REFIT] = [60, 10];
const WORLDS = 1000;

/** These name a subject and no opinion, so as lists of words they would count every mention on both sides. */
const NEEDS_TONE = /^(Good|Bad) |^(Delivery|Reservations)|Easy res/;

const classesOf = (aspects: Aspect[]) =>
  aspects.flatMap((aspect) => SIDES.map((side) => ({ aspect, side, label: `${aspect} ${side}` as Label })));
const mean = (all: number[]) => all.reduce((sum, each) => sum + each) / all.length;

function printScores(title: string, dataset: Dataset, all: Labelled[], aspects: Aspect[]) {
  const said = all.map(({ text }) => themesIn(dataset, text));
  const { passages, lexis } = passagesOf(all.map(({ text }) => text));
  const rows = classesOf(aspects).map(({ aspect, side, label }) => {
    const own = BUILT_IN.filter(
      (theme) => theme.aspect === aspect && theme.side === side && !NEEDS_TONE.test(theme.name),
    );
    const finder = usesFinder(
      lexiconOf(
        own.flatMap(({ words }) => words),
        { negation: "ignore" },
      ),
      lexis,
    );
    const { f1, precision, recall } = scoresOf(all, label, (at) =>
      said[at].some((theme) => theme.aspect === aspect && theme.side === side),
    );
    return {
      label: String(label),
      values: [f1, precision, recall, scoresOf(all, label, (at) => finder.isIn(passages[at].run)).f1],
    };
  });
  rows.push({ label: "mean", values: [0, 1, 2, 3].map((at) => mean(rows.map(({ values }) => values[at]))) });
  const table = rows.map(({ label, values }) => {
    const [F1, precision, recall, lists] = values.map((value) => value.toFixed(3));
    return { class: label, F1, precision, recall, "the word lists' F1": lists };
  });
  console.log(`\n${title}\n\n${markdownTable(table)}`);
}

/** Marks the least sure sentences of one half, as their labels say, and scores the other half. Then the halves swap. */
function printMarking(dataset: Dataset, all: Labelled[]) {
  const texts = all
    .map(({ text }) => new Passage(text))
    .map((passage) => ({ passage, reading: readingOf(dataset, passage) }));
  const runs = classesOf(["food", "service", "price", "ambience"]).flatMap(({ aspect, side, label }) =>
    [0, 1].map((half) => {
      const theme: Theme = {
        name: label,
        aspect: "other",
        side,
        words: SEEDS[aspect as keyof typeof SEEDS],
        marks: [],
      };
      const [scored, f1s] = [[...all.keys()].filter((at) => at % 2 !== half), [] as number[]];
      let pool = [...all.keys()].filter((at) => at % 2 === half);
      for (;;) {
        const matcher = matcherOf(dataset, theme);
        const scores = texts.map(({ passage, reading }) => Math.max(...matcher.scoresIn(passage, reading)));
        f1s.push(
          scoresOf(
            scored.map((at) => all[at]),
            label,
            (at) => scores[scored[at]] > 0,
          ).f1,
        );
        if (theme.marks.length >= MARKS) return f1s;
        pool = pool.toSorted((a, b) => Math.abs(scores[a]) - Math.abs(scores[b]));
        for (const at of pool.splice(0, MARKS_A_REFIT))
          theme.marks.push({ text: all[at].text, yes: all[at].labels.includes(label) });
      }
    }),
  );
  const rows = runs[0].map((_, at) => ({
    marks: String(at * MARKS_A_REFIT),
    "mean F1": mean(runs.map((f1s) => f1s[at])).toFixed(3),
  }));
  console.log(
    `\nFrom three seed words, on SemEval's sentences that were not marked\n\n${markdownTable(rows)}`,
  );
}

function printCoverage() {
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
  const [unequal, equal, rare] = (["unequal", "equal", "rare"] as const).map((kind) =>
    simulateChecks(WORLDS, kind),
  );
  const rows = ["all reviews", "the group where it errs more", "the other group"].map((rate, at) => ({
    "rate of": rate,
    corrected: percent(unequal.corrected[at]),
    uncorrected: percent(unequal.uncorrected[at]),
  }));
  rows.push({
    "rate of": "a rare theme that misses little",
    corrected: percent(rare.corrected[0]),
    uncorrected: percent(rare.uncorrected[0]),
  });
  console.log(
    `\nHow often the 95% interval covers the truth, in ${WORLDS} simulated checks\n\n${markdownTable(rows)}`,
  );
  console.log(
    `\nThe check warned in ${percent(unequal.warned)} of them, and in ${percent(equal.warned)} where the mistakes were alike.`,
  );
}

async function bench(path: string, { labelled = join(dirname(path), "labelled") }: { labelled?: string }) {
  const [semEval, cebab] = [
    readSemEval(join(labelled, "semeval-2016-restaurants-train.xml")),
    readCebab(join(labelled, "cebab-dev.jsonl")),
  ];
  const folder = mkdtempSync(join(tmpdir(), "aftertaste-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const db = join(folder, "themes.db");
  console.error("Loading and training…");
  await ingest({ paths: [path], db });
  await train({ db });
  const dataset = Dataset.open(db);
  printScores("SemEval-2016, restaurants", dataset, semEval, ["food", "service", "price", "ambience"]);
  printScores("CEBaB dev", dataset, cebab, ["food", "service"]);
  printMarking(dataset, semEval);
  printCoverage();
}

await new Command("npm run bench:themes --")
  .description(
    "train themes on a download, and score them against labelled sentences and in simulated checks",
  )
  .argument(
    "[path]",
    "restaurant reviews, as ingest takes them",
    join(packageRoot, "..", "shared", "data", "wide-2016.tar.gz"),
  )
  .option(
    "--labelled <folder>",
    "holds SemEval-2016's restaurant sentences and CEBaB's dev set; by default, labelled/ beside the path",
  )
  .action(bench)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(
      error instanceof UserError || (error instanceof Error && "syscall" in error) ? error.message : error,
    );
    process.exit(1);
  });
