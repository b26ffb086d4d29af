/** Ratings are binned in quarter stars. */
const STEPS = 4;
const BINS = 4 * STEPS + 1;

const binOf = (stars: number) => Math.max(0, Math.min(BINS - 1, Math.floor((stars - 1) * STEPS + 0.5)));
const starsAt = (bin: number) => 1 + bin / STEPS;

/** How far predicted ratings fall from actual ones. An error is predicted minus actual. */
export class Residuals {
  count = 0;
  private absolute = 0;
  private close = 0;
  private sum = 0;
  private sumOfSquares = 0;
  private readonly errors = new Float64Array(2 * BINS - 1);
  /** By actual rating, then predicted. */
  private readonly grid = new Float64Array(BINS * BINS);
  private readonly errorSums = new Float64Array(BINS);
  private readonly errorSquares = new Float64Array(BINS);

  add(actual: number, predicted: number, times = 1) {
    const error = predicted - actual;
    const bin = binOf(actual);
    this.count += times;
    this.absolute += times * Math.abs(error);
    if (Math.abs(error) <= 0.5) this.close += times;
    this.sum += times * actual;
    this.sumOfSquares += times * actual * actual;
    this.errors[Math.floor(error * STEPS + 0.5) + BINS - 1] += times;
    this.grid[bin * BINS + binOf(predicted)] += times;
    this.errorSums[bin] += times * error;
    this.errorSquares[bin] += times * error * error;
  }

  /** R² is null when every actual rating is the same. */
  scores() {
    const squared = this.errorSquares.reduce((sum, each) => sum + each);
    const spread = this.sumOfSquares - this.sum ** 2 / this.count;
    return {
      rmse: Math.sqrt(squared / this.count),
      mae: this.absolute / this.count,
      r2: spread > 1e-9 ? 1 - squared / spread : null,
    };
  }

  plots() {
    const grid = [...this.grid]
      .map((count, at) => ({ actual: starsAt(Math.floor(at / BINS)), predicted: starsAt(at % BINS), count }))
      .filter(({ count }) => count > 0);
    const errors = [...this.errors].map((count, at) => ({ error: (at - BINS + 1) / STEPS, count }));
    const residuals = [...this.errorSums].flatMap((sum, bin) => {
      const count = this.grid.subarray(bin * BINS, (bin + 1) * BINS).reduce((all, each) => all + each);
      if (count === 0) return [];
      const deviation = Math.sqrt(Math.max(0, this.errorSquares[bin] / count - (sum / count) ** 2));
      return [{ actual: starsAt(bin), count, meanError: sum / count, deviation }];
    });
    const used = ({ count }: { count: number }) => count > 0;
    return {
      withinHalfStar: this.close / this.count,
      grid,
      errors: errors.slice(errors.findIndex(used), errors.findLastIndex(used) + 1),
      residuals,
    };
  }
}
