import { Command, Option } from "commander";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { TooFewReviews, type ModelDocument } from "@/lib/model/stored";
import { ask } from "@/lib/questions/ask";
import { localSource } from "@/lib/questions/source";
import { counted } from "@/lib/runtime/wording";
import { openUpgraded } from "@/scripts/open-database";
import { databaseOption, examples, wholeNumber } from "@/scripts/options";
import { withProgress } from "@/scripts/progress";

export interface TrainFlags {
  db: string;
  seed?: number;
}

const percent = (share: number | null = null) => `${(100 * (share ?? NaN)).toFixed(1)}%`;

async function summary({ reviews, business }: ModelDocument, db: string) {
  const dataset = Dataset.open(db);
  const scores = await ask(localSource(dataset), "model").finally(() => dataset.close());
  const learnt = `${counted(reviews.training + reviews.validation)} ${scores.synthetic ? "synthetic " : ""}reviews`;
  return [
    `Trained on ${learnt}. On ${counted(reviews.test)} others, held out:`,
    `  accuracy ${percent(scores.accuracy)} (always guessing the commonest rating: ${percent(scores.baseline?.accuracy)})`,
    `  RMSE ${scores.rmse?.toFixed(3)} stars, calibration error ${scores.calibrationError?.toFixed(3)}`,
    business
      ? `Business model: RMSE ${business.rmse.toFixed(3)} stars on ${counted(business.businesses.test)} businesses it never saw (guessing the mean: ${business.baseline.rmse.toFixed(3)}).`
      : "Too few businesses have both stars and reviews for the business model.",
  ].join("\n");
}

async function trainAndReport({ db, seed }: TrainFlags) {
  (await openUpgraded(db)).close();
  const model = await withProgress((onProgress) => train({ db, seed, onProgress }));
  console.log(await summary(model, db));
}

/** Trains with progress and a summary, as one step of several: too few reviews is only a message. */
export async function runTrain(flags: TrainFlags) {
  try {
    await trainAndReport(flags);
  } catch (error) {
    if (!(error instanceof TooFewReviews)) throw error;
    console.error(error.message);
  }
}

export const trainCommand = new Command("train")
  .description("train the rating model on the database's reviews, and store it there")
  .addOption(databaseOption())
  .addOption(
    new Option("--seed <number>", "the same seed gives the same model")
      .default(1)
      .argParser(wholeNumber(0, 1e9)),
  )
  .addHelpText("after", examples("train --db yelp.db"))
  .action(trainAndReport);
