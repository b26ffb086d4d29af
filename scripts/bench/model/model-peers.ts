import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@/db/package-root";
import { shuffledBatches } from "@/lib/build/train/batches";
import type { Dataset } from "@/lib/corpus/dataset";
import { visitTexts } from "@/lib/corpus/words/texts";
import { partOf, TEST } from "@/lib/model/scores/split";
import { scan } from "@/lib/model/words/scan";
import { seededRandom, shuffle } from "@/lib/stats/random";

/** In seconds. */
export interface Timing {
  wall: number;
  cpu: number;
}

/** Five probabilities for each text, from a model trained in `training`. */
export interface PeerRun {
  training: Timing;
  probabilities: number[][];
}

/** Lower case, with punctuation set apart, as fastText's tutorial prepares text. */
const prepared = (text: string) => (text.toLowerCase().match(/[\p{L}\p{N}_]+|\S/gu) ?? []).join(" ");

/** Writes every review outside the test part, shuffled, in fastText's format. No peer's time includes this. */
export function writeTrainingFile(dataset: Dataset, folder: string): string {
  const file = join(folder, "training.txt");
  const stars = dataset.column("review.stars");
  const random = seededRandom(1);
  writeFileSync(file, "");
  for (const rows of shuffledBatches(dataset.report.rows.reviews, random)) {
    const lines: string[] = [];
    visitTexts(dataset, rows, (row, text) => {
      if (partOf(scan(text)) !== TEST) lines.push(`__label__${stars[row]} ${prepared(text)}\n`);
    });
    appendFileSync(file, shuffle(lines, random).join(""));
  }
  return file;
}

export function writeTexts(texts: string[], folder: string): string {
  const file = join(folder, "texts.txt");
  writeFileSync(file, texts.map((text) => `${prepared(text) || "."}\n`).join(""));
  return file;
}

function run(command: string, args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stdout;
}

export const hasFastText = () => !spawnSync("fasttext").error;

const FASTTEXT_SETTINGS = "-wordNgrams 2 -dim 10 -epoch 5 -lr 0.25 -verbose 0".split(" ");

/** Trains on all cores, and returns the model's file and the time taken. */
export function trainFastText(trainingFile: string, folder: string): Timing & { model: string } {
  const output = join(folder, "fasttext");
  const files = ["-input", trainingFile, "-output", output, "-thread", String(availableParallelism())];
  const started = performance.now();
  // Node cannot tell a child's CPU time. The last line of the shell's "times" does.
  const times = run("sh", ["-c", 'fasttext supervised "$@" && times', "sh", ...files, ...FASTTEXT_SETTINGS]);
  const spent = [...times.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => 60 * +minutes + +seconds,
  );
  return { wall: (performance.now() - started) / 1000, cpu: spent[2] + spent[3], model: `${output}.bin` };
}

export function runFastText(trainingFile: string, textsFile: string, folder: string): PeerRun {
  const { model, ...training } = trainFastText(trainingFile, folder);
  const lines = run("fasttext", ["predict-prob", model, textsFile, "5"]).trimEnd().split("\n");
  const probabilities = lines.map((line) => {
    const five = [0, 0, 0, 0, 0];
    for (const [, stars, value] of line.matchAll(/__label__(\d) (\S+)/g)) five[+stars - 1] = +value;
    // fastText adds 0.00001 to each.
    const total = five.reduce((sum, each) => sum + each);
    return five.map((each) => each / total);
  });
  return { training, probabilities };
}

/** Debian's package is for /usr/bin/python3, which need not be the first Python on the path. */
export const pythonWithScikitLearn = () =>
  ["python3", "/usr/bin/python3", "python"].find(
    (python) => spawnSync(python, ["-c", "import sklearn"]).status === 0,
  );

export function runScikitLearn(
  python: string,
  trainingFile: string,
  textsFile: string,
  folder: string,
): PeerRun {
  const output = join(folder, "scikit-learn.json");
  run(python, [
    join(packageRoot, "scripts", "bench", "model", "model-scikit-learn.py"),
    trainingFile,
    textsFile,
    output,
  ]);
  return JSON.parse(readFileSync(output, "utf8")) as PeerRun;
}
