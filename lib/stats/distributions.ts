import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import tCdf from "@stdlib/stats-base-dists-t-cdf";
import tQuantile from "@stdlib/stats-base-dists-t-quantile";

export const Z_95 = 1.959963984540054;

export const normalTail = (z: number) => normalCdf(-z, 0, 1);

export const twoSidedT = (t: number, df: number) => 2 * tCdf(-Math.abs(t), df);

/** Degrees of freedom as used everywhere: at least 1, and rounded to two figures, so that few are distinct. */
export const roundedDf = (df: number) => Number(Math.max(1, df).toPrecision(2));

const criticalValues = new Map<number, number>();

/** The half-width of a 95% interval in standard errors, for a `roundedDf`. */
export function t95(df: number): number {
  const value = criticalValues.get(df) ?? tQuantile(0.975, df);
  criticalValues.set(df, value);
  return value;
}
