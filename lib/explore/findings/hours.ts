import { WEEK_HOURS } from "@/lib/explore/visits";
import { counted } from "@/lib/runtime/wording";
import { pairsAmong, survives } from "@/lib/stats/chosen-gap";
import { leadP, LOTS } from "@/lib/stats/clustered-mean";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import { claim, ENOUGH, noClaim } from "./sentence";

const hourName = (hour: number) => `${hour % 12 || 12} ${hour < 12 ? "am" : "pm"}`;

const lotsOf = (lots: Uint32Array, hour: number) => lots.subarray(hour * LOTS, (hour + 1) * LOTS);

/** From visits at hour × LOTS + lot to visits by hour. */
export const hourTotals = (lots: Uint32Array) =>
  Array.from({ length: lots.length / LOTS }, (_, hour) =>
    lotsOf(lots, hour).reduce((sum, visits) => sum + visits),
  );

/** `lots` has visits at hour of the week × LOTS + lot. */
export function busiestHourFinding(lots: Uint32Array) {
  const totals = hourTotals(lots).slice(0, WEEK_HOURS);
  const most = Math.max(...totals);
  if (most < ENOUGH) return noClaim("Too few check-ins to name a busiest hour");
  const top = totals.indexOf(most);
  const name = `${WEEKDAYS[Math.floor(top / 24)]} at ${hourName(top % 24)}`;
  // To beat every rival, the runner-up among them, is what allows for having been picked.
  return totals.every((_, hour) => hour === top || survives(leadP(lotsOf(lots, top), lotsOf(lots, hour))))
    ? claim(`The busiest hour is ${name}`)
    : noClaim(`${name} has the most check-ins, ${counted(most)}, but its lead could be chance`);
}

/** Each category's `lots` has visits at hour of the day × LOTS + lot. */
export function peakHoursFinding(categories: { category: string; peakHour: number; lots: Uint32Array }[]) {
  const peaks = categories.filter(({ lots, peakHour }) => hourTotals(lots)[peakHour] >= ENOUGH);
  if (peaks.length < 2) return noClaim("Too few check-ins to compare the categories’ hours");
  type Peak = (typeof peaks)[number];
  // Categories share businesses, so each is tested within itself. Both the categories and the hours were picked.
  const tries = peaks.length * pairsAmong(24);
  const prefers = ({ lots, peakHour }: Peak, other: Peak) =>
    survives(leadP(lotsOf(lots, peakHour), lotsOf(lots, other.peakHour)), tries);
  const apart = ({ one, other }: { one: Peak; other: Peak }) =>
    Math.min(other.peakHour - one.peakHour, 24 - other.peakHour + one.peakHour);
  const pair = peaks
    .flatMap((one) =>
      peaks.filter(({ peakHour }) => peakHour > one.peakHour).map((other) => ({ one, other })),
    )
    .sort((a, b) => apart(b) - apart(a))
    .find(({ one, other }) => prefers(one, other) && prefers(other, one));
  if (!pair) return noClaim("No two of these categories clearly peak at different hours");
  const { one, other } = pair;
  return claim(
    `Check-ins peak at ${hourName(one.peakHour)} for ${one.category}, and at ${hourName(other.peakHour)} for ${other.category}`,
  );
}
