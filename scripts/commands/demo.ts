import { Command, InvalidArgumentError } from "commander";
import { DEMO_DEFAULTS, writeDemo, type DemoOptions } from "@/lib/demo/demo";
import { examples, wholeNumber } from "@/scripts/options";

function ratio(text: string): number {
  if (Number(text) >= 0.05 && Number(text) <= 20) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0.05 to 20.");
}

export const demoCommand = new Command("demo")
  .description("write synthetic files in the official format")
  .option("--out <folder>", "where to write them", "demo-data")
  .option("--reviews <number>", "how many reviews", wholeNumber(1, 20_000_000), DEMO_DEFAULTS.reviews)
  .option(
    "--seed <number>",
    "the same seed gives the same files",
    wholeNumber(0, 2 ** 31 - 1),
    DEMO_DEFAULTS.seed,
  )
  .option("--effect <ratio>", "the planted ratio of odds ratios; 1 is no effect", ratio, DEMO_DEFAULTS.effect)
  .addHelpText("after", examples("demo --reviews 100000 --out demo-data", "demo --effect 1 --out no-effect"))
  .action((options: DemoOptions) => console.log(writeDemo(options).join("\n")));
