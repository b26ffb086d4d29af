import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { Command } from "commander";
import { packageRoot } from "@/db/package-root";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { visitTexts } from "@/lib/corpus/words/texts";
import { writeDemo } from "@/lib/demo/demo";
import { predict } from "@/lib/model/rating/predict";
import { range } from "@/lib/model/rating/signals";
import { storedHeldOut, storedModel } from "@/lib/model/stored";
import { storedTones } from "@/lib/model/tone/stored";
import { UserError } from "@/lib/runtime/errors";
import { markdownTable } from "./markdown-table";
import { labelledExam, reviewExam, type Exam } from "./model/model-exams";
import * as peers from "./model/model-peers";
import { timeTraining } from "./model/model-timing";
import { holdOutBusinesses } from "./model/restaurants-apart";

/** Enough for an interval of a fifth of a point, and few enough to hold in memory. */
const MAX_EXAM = 200_000;

/** Used when they lie beside the download. */
const OTHER_RELEASES = ["formats/2018-round12-jsonl/reviews.json", "formats/2013-yelp-csv-excel/yelp.csv"];

const APART = "wide-2016.tar.gz";

/** Written and labelled by a language model, and never trained on. */
const ONE_LINERS = join(packageRoot, "scripts", "bench", "model", "one-liners.tsv");

const folder = mkdtempSync(join(tmpdir(), "aftertaste-bench-"));
process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
process.once("SIGINT", () => process.exit(130));

let databases = 0;

async function load(paths: string[]) {
  console.error(`Loading ${paths.map((path) => basename(path)).join(", ")}…`);
  const db = join(folder, `${++databases}.db`);
  await ingest({ paths, db });
  return db;
}

function examOf(title: string, dataset: Dataset, all: Uint32Array) {
  const step = Math.ceil(all.length / MAX_EXAM);
  const rows = all.filter((_, at) => at % step === 0);
  const texts: string[] = [];
  visitTexts(dataset, rows, (_, text) => texts.push(text));
  const stars = dataset.column("review.stars");
  return reviewExam(
    title,
    texts,
    Array.from(rows, (row) => stars[row]),
  );
}

async function otherExam(path: string) {
  const dataset = Dataset.open(await load([path]));
  const rows = Uint32Array.from(range(1, dataset.report.rows.reviews + 1));
  return examOf(join(basename(dirname(path)), basename(path)), dataset, rows);
}

async function ourAnswers(dataset: Dataset, texts: string[]) {
  const model = await storedModel(dataset);
  const milliseconds = new Float64Array(texts.length);
  const probabilities = texts.map((text, at) => {
    const started = performance.now();
    const prediction = predict(model, text);
    milliseconds[at] = performance.now() - started;
    return prediction.probabilities;
  });
  return { probabilities, milliseconds };
}

async function demoAnswers(texts: string[]) {
  const out = join(folder, "demo");
  writeDemo({ out });
  const db = await load([out]);
  await train({ db });
  return (await ourAnswers(Dataset.open(db), texts)).probabilities;
}

function peerRuns(dataset: Dataset, texts: string[]) {
  const [trainingFile, textsFile] = [
    peers.writeTrainingFile(dataset, folder),
    peers.writeTexts(texts, folder),
  ];
  const runs = new Map<string, peers.PeerRun>();
  const python = peers.pythonWithScikitLearn();
  console.error("Training the peers…");
  if (peers.hasFastText()) runs.set("fastText", peers.runFastText(trainingFile, textsFile, folder));
  else console.log("fastText is left out: it is not installed (on Debian, the package is fasttext).");
  if (python) runs.set("scikit-learn", peers.runScikitLearn(python, trainingFile, textsFile, folder));
  else
    console.log("scikit-learn is left out: it is not installed (on Debian, the package is python3-sklearn).");
  return runs;
}

function printExams(exams: Exam[], answers: Map<string, number[][]>) {
  let from = 0;
  for (const { title, texts, mark } of exams) {
    const own = new Map([...answers].map(([model, all]) => [model, all.slice(from, from + texts.length)]));
    console.log(`\n${title}\n\n${markdownTable(mark(own))}`);
    from += texts.length;
  }
}

/** Trains all three afresh on a second download, and scores them on businesses that none has seen. */
async function benchApart(path: string) {
  const [whole, file] = [Dataset.open(await load([path])), join(folder, "apart.json")];
  const exam = examOf(
    `${basename(path)}, with whole businesses held out`,
    whole,
    holdOutBusinesses(whole, file),
  );
  const db = await load([file]);
  await train({ db });
  const dataset = Dataset.open(db);
  const runs = [...peerRuns(dataset, exam.texts)].map(([name, run]) => [name, run.probabilities] as const);
  printExams(
    [exam],
    new Map([["Aftertaste", (await ourAnswers(dataset, exam.texts)).probabilities], ...runs]),
  );
}

async function bench(paths: string[], options: { other?: string[]; labelled?: string[]; apart?: string }) {
  const beside = (path: string) => join(dirname(paths[0]), path);
  const others = options.other ?? OTHER_RELEASES.map(beside).filter(existsSync);
  const labelled =
    options.labelled ??
    (existsSync(beside("labelled"))
      ? readdirSync(beside("labelled"))
          .filter((name) => !name.endsWith(".xml"))
          .map((name) => beside(`labelled/${name}`))
      : []);

  const db = await load(paths);
  console.error("Training…");
  const { rating, whole } = await timeTraining(db);
  const dataset = Dataset.open(db);
  const { rows: testRows } = storedHeldOut(dataset);
  const { starts } = storedTones(dataset);
  const short = testRows.filter((row) => starts[row + 1] - starts[row] <= 2);
  const exams = [
    examOf("The test part", dataset, testRows),
    examOf("Its reviews of one or two sentences", dataset, short),
  ];
  for (const path of others) exams.push(await otherExam(path));
  exams.push(...[ONE_LINERS, ...labelled].map(labelledExam));

  const texts = exams.flatMap((exam) => exam.texts);
  const ours = await ourAnswers(dataset, texts);
  const runs = peerRuns(dataset, texts);
  printExams(
    exams,
    new Map([
      ["Aftertaste", ours.probabilities],
      ...[...runs].map(([name, run]) => [name, run.probabilities] as const),
      ["Aftertaste, demo model", await demoAnswers(texts)],
    ]),
  );

  const timings = [
    ["Aftertaste, the rating model", rating],
    ["Aftertaste, the whole command", whole],
    ...[...runs].map(([name, run]) => [name, run.training] as const),
  ] as const;
  const rows = timings.map(([name, { wall, cpu }]) => ({
    training: name,
    wall: `${wall.toFixed(1)} s`,
    CPU: `${cpu.toFixed(1)} s`,
  }));
  console.log(`\nOn ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log(markdownTable(rows));
  const times = ours.milliseconds.slice(0, exams[0].texts.length).sort();
  const [median, slow] = [0.5, 0.99].map((share) => times[Math.floor(share * times.length)].toFixed(2));
  console.log(`\nOne prediction: median ${median} ms, 99th percentile ${slow} ms. Intervals are 95%.`);
  const apart = options.apart ?? [beside(APART)].find(existsSync);
  if (apart) await benchApart(apart);
}

await new Command("npm run bench:model --")
  .description("train Aftertaste, fastText and scikit-learn on the same split, and score them side by side")
  .argument("<paths...>", "a download, as ingest takes it")
  .option("--other <paths...>", "reviews of other cities and years, only scored")
  .option("--labelled <files...>", "sentences labelled positive or negative, only scored")
  .option("--apart <path>", "a second download, to train on and score with whole businesses held out")
  .action(bench)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error instanceof UserError ? error.message : error);
    process.exit(1);
  });
