import { missRates } from "./simulation";

const RUNS = 1000;
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

console.log("| restaurants | skew | truth | classic | adjusted | contrast |\n|---|---|---|---|---|---|");
for (const [restaurants, skew] of [
  [30, 1.5],
  [200, 1.5],
  [200, 2.2],
  [1000, 1.5],
]) {
  for (const effect of [1, 1.8]) {
    const rates = Object.values(missRates({ restaurants, skew, effect }, RUNS));
    const cells = rates.map((rate) => percent(effect === 1 ? rate : 1 - rate));
    console.log(
      `| ${[restaurants, skew, effect === 1 ? "no effect: rejects" : "an effect: covers", ...cells].join(" | ")} |`,
    );
  }
}
