type Maybe = number | null | undefined;

const MISSING = "–";

const known =
  <Rest extends unknown[]>(format: (value: number, ...rest: Rest) => string) =>
  (value: Maybe, ...rest: Rest) =>
    value == null || Number.isNaN(value) ? MISSING : format(value, ...rest).replace(/^-/, "−");

export const formatCount = known((value) => value.toLocaleString("en-US", { maximumFractionDigits: 0 }));

export const formatDecimal = known((value, digits: number = 2) =>
  value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

/** A share from 0 to 1. */
export const formatPercent = known((value, digits: number = 1) => `${formatDecimal(value * 100, digits)}%`);

export const formatSigned = known(
  (value, digits: number = 2) => `${value > 0 ? "+" : ""}${formatDecimal(value, digits)}`,
);

export const formatStars = known((value, digits: number = 2) => `${formatDecimal(value, digits)}\u00a0★`);

/** A p-value, without the "p". */
export const formatP = known((value) => (value < 0.001 ? value.toExponential(1) : value.toPrecision(2)));

/** "1 review", "2 reviews". */
export const plural = (count: number, one: string, many = `${one}s`) =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** "6 pm". */
export const formatHour = (hour: number) => `${hour % 12 || 12} ${hour % 24 < 12 ? "am" : "pm"}`;

/** "30 Oct 2017", from a date that starts "YYYY-MM-DD". */
export const formatDate = (date: string | null | undefined) =>
  date
    ? new Date(date.slice(0, 10)).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })
    : MISSING;
