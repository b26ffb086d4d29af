import type { DataFile, Fault, ReadingOptions } from "@/lib/formats/batch";
import type { Plan } from "@/lib/formats/columns/plan";
import type { Notes } from "@/lib/formats/notes";
import type { Prepared } from "@/lib/formats/records/prepare";
import type { Refusals } from "@/lib/formats/refusals";
import {
  FIVE_STARS,
  scaleOf,
  shareOf,
  STRAY_SHARE,
  type RatingCounts,
  type Scale,
} from "@/lib/formats/values/ratings";
import { UserError } from "@/lib/runtime/errors";
import { counted } from "@/lib/runtime/wording";

/** A column with more values than this holds no ratings, which its least and greatest still show. */
const MAX_VALUES = 2000;

/** With --skip-bad-rows, up to this share of ratings may be off the scale before the scale itself is in doubt. */
const SKIPPABLE_SHARE = 0.1;

/** So many ratings without a 4 or a 5 are not stars, unless their column's name says so. */
const MANY = 20;

const USUAL_TOPS = [1, 2, 3, 4, 5, 7, 10, 20, 50, 100];

/** Holds a file's scale, which was guessed from its first rows, against the whole column. */
export class RatingEvidence {
  private readonly counts: RatingCounts = new Map();
  private reviews = 0;
  private first?: Fault;
  private faults = 0;

  constructor(
    private readonly file: DataFile,
    private readonly plan: Plan,
    private readonly options: ReadingOptions,
    private readonly refusals: Refusals,
  ) {}

  add({ ratings, reviews, faults }: Prepared) {
    for (const [value, count] of ratings)
      if (this.counts.size < MAX_VALUES || this.counts.has(value))
        this.counts.set(value, (this.counts.get(value) ?? 0) + count);
    this.reviews += reviews.length;
    for (const fault of faults.filter(({ ofRating }) => ofRating)) {
      this.first ??= fault;
      this.faults++;
      if (this.options.skipBadRows) this.refusals.row(this.file, fault.line, fault.cause);
    }
  }

  /** Throws unless every rating was read on the right scale, or only strays were skipped. */
  settle(notes: Notes) {
    const { counts, first, faults, plan, options } = this;
    const values = [...counts.keys()];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const whole = options.scale ?? scaleOf(counts);
    const used = plan.scale ?? FIVE_STARS;
    const labels =
      !options.scale && plan.guessed?.stars && this.reviews >= MANY && counts.size > 0 && most < 4;
    if (labels || (whole && String(whole) !== String(used)))
      throw this.askForScale(labels ? undefined : whole, least, most);
    if (!first) return;
    const share = faults / (faults + this.reviews);
    const unrated = least === 0 && most === 5 && shareOf(counts, (value) => value > 0 && value < 1) === 0;
    if (
      options.skipBadRows &&
      (options.scale || faults === 1 || share <= SKIPPABLE_SHARE || unrated) &&
      (whole || most > 4)
    ) {
      const warning = "Many ratings were off the scale. If it is not 1 to 5, name it with --scale";
      if (!whole && faults > 1) notes.add("warning", "reviews", warning, this.file.name, faults);
    } else if (!whole) throw this.askForScale(undefined, least, most, unrated);
    else if (share <= STRAY_SHARE || faults === 1) this.refusals.row(this.file, first.line, first.cause);
    else {
      throw new UserError(
        `${this.finding} ${counted(faults)} of ${counted(faults + this.reviews)} ratings cannot be read as ${used.join(" to ")}, so the rest would give a false picture.\n` +
          "Nothing was changed. Write them as numbers, give their scale as in --scale 1-10, or name another column with --column stars=NAME.",
      );
    }
  }

  private get finding() {
    const { file, first } = this;
    return first ? `${file.name}, ${file.unit} ${counted(first.line)}: ${first.cause}.` : `${file.name}:`;
  }

  private askForScale(whole: Scale | undefined, least: number, most: number, unrated = false) {
    const likely = whole ?? [Math.min(1, least), USUAL_TOPS.find((top) => top >= most) ?? most];
    const remedy = unrated
      ? "If 0 is the lowest rating, pass --scale 0-5. If it means no rating, pass --scale 1-5 and remove or skip those rows."
      : `Give the lowest and highest possible rating, as in --scale ${likely.join("-")}${this.faults === 1 ? ", or mend that row" : ""}.`;
    return new UserError(
      `${this.finding} The ratings run from ${least} to ${most}, so they may be on another scale, or on two.\nNothing was changed. ${remedy}`,
      { parameter: "scale" },
    );
  }
}
