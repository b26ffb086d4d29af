import type { Finding } from "@/lib/runtime/wording";
import { survives } from "@/lib/stats/chosen-gap";
import type { OddsRatio } from "@/lib/stats/clustered-odds";
import type { ClusteredRate } from "@/lib/stats/clustered-rate";
import { clearRateGap, MIN_HITS } from "@/lib/stats/rate-gaps";
import type { Breakdown } from "@/lib/study/grouping/breakdown-names";
import { howMuchMore } from "./amounts";
import { GROUP_WORDING, kindOfFood } from "./groups";
import { say, type Name } from "./naming";

export interface Rated {
  key: string;
  rate: ClusteredRate;
}

/** Without a ratio, it says only which is higher. */
export function gapSentence(name: Name, by: Breakdown, top: string, bottom: string, ratio?: number) {
  const [amount, link] = howMuchMore(ratio);
  const { where } = GROUP_WORDING[by];
  return name.epithet && (by === "cuisine" || by === "region")
    ? `${kindOfFood(top)} food is called ${name.words} ${amount} ${link} ${kindOfFood(bottom)}`
    : `Reviews ${say(name)} ${amount} ${where(top)} ${link} ${where(bottom)}`;
}

function noGap(name: Name, by: Breakdown, compared: boolean, some = false): Finding {
  const { plural } = GROUP_WORDING[by];
  const sentence = compared
    ? `No clear difference between ${some ? "these " : ""}${plural} in how often reviews ${say(name)}`
    : `How often reviews ${say(name)}: too few reviews or businesses to compare ${plural}`;
  return { clear: false, sentence };
}

/** The headline of a chart of rates. It weighs all the groups, and names only those that are `named`. */
export function breakdownFinding(
  groups: Rated[],
  name: Name,
  by: Breakdown,
  options?: Parameters<typeof clearRateGap<Rated>>[1],
): Finding {
  const { compared, gap } = clearRateGap(groups, options);
  if (!gap) return noGap(name, by, compared > 1, !groups.every(options?.named ?? Boolean));
  const { top, bottom } = gap;
  const ratio = bottom.rate.hits >= MIN_HITS ? top.rate.rate / bottom.rate.rate : undefined;
  return { clear: true, sentence: gapSentence(name, by, top.key, bottom.key, ratio) };
}

/** Of several odds ratios, those that stay clear when all have had their try, the furthest from 1 first. */
export function clearAmong<Row extends { odds: OddsRatio | null }>(rows: Row[]) {
  const tried = rows.flatMap(({ odds, ...row }) => (odds ? { ...row, odds } : []));
  const nearEnd = ({ odds }: (typeof tried)[number]) => Math.max(odds.low, 1 / odds.high);
  return {
    tried: tried.length,
    clear: tried.filter(({ odds }) => survives(odds.p, tried.length)).sort((a, b) => nearEnd(b) - nearEnd(a)),
  };
}
