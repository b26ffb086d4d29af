import { normal, seededRandom } from "@/lib/stats/random";

/** A network with one hidden layer, from a few signals to the probabilities of 1 to 5 stars. */
export interface Head {
  /** Which signals it reads, with the mean and standard deviation of each. */
  inputs: number[];
  means: number[];
  deviations: number[];
  units: number;
  /** For each hidden unit, then for each number of stars: its weights, then its bias. */
  hidden: number[];
  output: number[];
}

/** Rows of `width` signals, with each row's stars. */
export interface Examples {
  width: number;
  signals: Float32Array;
  stars: Uint8Array;
}

export interface HeadSettings {
  inputs: number[];
  units: number;
  /** How many examples to show it in all. */
  steps: number;
  seed: number;
}

const RATE = 0.01;
/** Standardised signals are cut off here, so that a text unlike any in training cannot run away with them. */
const LIMIT = 5;

const standard = new Float64Array(256);
const active = new Float64Array(256);

/** Writes the five probabilities for the row of signals that starts at `from`. */
export function applyHead(head: Head, signals: Float32Array, from: number, probabilities: Float64Array) {
  const { inputs, means, deviations, units, hidden, output } = head;
  const n = inputs.length;
  for (let i = 0; i < n; i++) {
    const value = (signals[from + inputs[i]] - means[i]) / deviations[i];
    standard[i] = value > LIMIT ? LIMIT : value < -LIMIT ? -LIMIT : value;
  }
  for (let unit = 0, base = 0; unit < units; unit++, base += n + 1) {
    let sum = hidden[base + n];
    for (let i = 0; i < n; i++) sum += hidden[base + i] * standard[i];
    active[unit] = sum > 0 ? sum : 0;
  }
  let total = 0;
  for (let k = 0, base = 0; k < 5; k++, base += units + 1) {
    let sum = output[base + units];
    for (let unit = 0; unit < units; unit++) sum += output[base + unit] * active[unit];
    total += probabilities[k] = Math.exp(sum);
  }
  for (let k = 0; k < 5; k++) probabilities[k] /= total;
}

/** One step of gradient descent, for the example that `applyHead` saw last. */
function descend({ inputs, units, hidden, output }: Head, errors: Float64Array, rate: number) {
  const n = inputs.length;
  for (let unit = 0, base = 0; unit < units; unit++, base += n + 1) {
    if (active[unit] === 0) continue;
    let blame = 0;
    for (let k = 0; k < 5; k++) {
      blame += rate * errors[k] * output[k * (units + 1) + unit];
      output[k * (units + 1) + unit] -= rate * errors[k] * active[unit];
    }
    for (let i = 0; i < n; i++) hidden[base + i] -= blame * standard[i];
    hidden[base + n] -= blame;
  }
  for (let k = 0; k < 5; k++) output[k * (units + 1) + units] -= rate * errors[k];
}

function spreadOf({ width, signals, stars }: Examples, input: number) {
  let sum = 0;
  let squares = 0;
  for (let at = input; at < signals.length; at += width) {
    sum += signals[at];
    squares += signals[at] ** 2;
  }
  const mean = sum / stars.length;
  const variance = squares / stars.length - mean ** 2;
  return { mean, deviation: variance > 1e-8 ? Math.sqrt(variance) : 1 };
}

/** Minimises log loss, which is what makes the probabilities calibrated. Examples must come shuffled. */
export function fitHead(examples: Examples, { inputs, units, steps, seed }: HeadSettings): Head {
  const random = seededRandom(seed);
  const layer = (size: number, reads: number) =>
    Array.from({ length: size * (reads + 1) }, () => (0.5 * normal(random)) / Math.sqrt(reads + 1));
  const spreads = inputs.map((input) => spreadOf(examples, input));
  const head = {
    inputs,
    means: spreads.map(({ mean }) => mean),
    deviations: spreads.map(({ deviation }) => deviation),
    units,
    hidden: layer(units, inputs.length),
    output: layer(5, units),
  };
  const { width, signals, stars } = examples;
  const errors = new Float64Array(5);
  for (let step = 0; step < steps; step++) {
    const at = step % stars.length;
    applyHead(head, signals, at * width, errors);
    errors[stars[at] - 1]--;
    descend(head, errors, RATE * (1 - step / steps));
  }
  return head;
}

/** One head whose log-odds are the mean of several heads', which were fitted on the same examples and inputs. */
export function joinHeads(heads: Head[]): Head {
  const output = [0, 1, 2, 3, 4].flatMap((stars) => {
    const rows = heads.map(({ units, output }) =>
      output.slice(stars * (units + 1), (stars + 1) * (units + 1)).map((weight) => weight / heads.length),
    );
    return [
      ...rows.flatMap((row) => row.slice(0, -1)),
      rows.reduce((bias, row) => bias + row[row.length - 1], 0),
    ];
  });
  return {
    ...heads[0],
    units: heads.reduce((sum, { units }) => sum + units, 0),
    hidden: heads.flatMap(({ hidden }) => hidden),
    output,
  };
}
