import type { Prepared } from "@/lib/formats/records/prepare";
import type { DateOrder } from "@/lib/formats/values/dates";
import { UserError } from "@/lib/runtime/errors";
import { counted, quoted } from "@/lib/runtime/wording";

/** Decides from all of one file's dates whether 1/2/2011 is in January or in February. */
export class DateEvidence {
  private seen: Prepared["dates"] = {};

  constructor(
    private readonly place: string,
    private readonly told?: DateOrder,
  ) {}

  get order(): DateOrder | undefined {
    return this.told ?? (this.seen["day-first"] ? "day-first" : this.seen["month-first"] && "month-first");
  }

  add(dates: Prepared["dates"]) {
    this.seen = { ...dates, ...this.seen };
    const { "day-first": dayFirst, "month-first": monthFirst, either } = this.seen;
    if (this.told || !dayFirst || !monthFirst || !either) return;
    throw this.undecided(`the file has both ${quoted(dayFirst.value)} and ${quoted(monthFirst.value)}`);
  }

  undecided(because = "no other date in the file settles it"): UserError {
    const { line = 0, value = "" } = this.seen.either ?? {};
    return new UserError(
      `${this.place} ${counted(line)}: ${quoted(value)} could have its day or its month first, and ${because}.\n` +
        "Nothing was changed. Pass --dates day-first or --dates month-first.",
    );
  }
}
