import { expect, test } from "vitest";
import { seededRandom } from "@/lib/stats/random";
import { binned, Boosting } from "./boosting";

test("recovers a known rule on unseen rows, missing values included, and gives noise no importance", () => {
  const random = seededRandom(1);
  const column = (value) => Float64Array.from({ length: 2000 }, value);
  const size = column(() => Math.floor(4 * random()));
  const open = column(() => (random() < 0.3 ? NaN : 1));
  const noise = column(random);
  const stars = column(
    (_, row) => 2 + (size[row] >= 2 ? 1 : 0) + (size[row] === 3 && Number.isNaN(open[row]) ? 2 : 0),
  );
  const rows = Uint32Array.from(stars.keys());
  const [training, unseen] = [rows.slice(0, 1500), rows.slice(1500)];
  const hidden = stars.map((each, row) => (row < 1500 ? each : NaN));
  const features = [size, open, noise].map((values) => binned(values, training));

  const { predictions, gains } = new Boosting(features, hidden, training, unseen, 3).growTo(100);
  for (const row of unseen) expect(predictions[row]).toBeCloseTo(stars[row], 1);
  expect(gains[2] / (gains[0] + gains[1])).toBeLessThan(0.001);
});
