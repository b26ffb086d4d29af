import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { select } from "@/lib/corpus/filter/selection";
import { sumAt } from "@/lib/corpus/rows";
import { busiestHourFinding, hourTotals, peakHoursFinding } from "@/lib/explore/findings/hours";
import { calendar, regroup } from "@/lib/explore/groups";
import { hoursByBusiness, hoursByLot, visitsByDay, visitsBySlot, WEEK_HOURS } from "@/lib/explore/visits";
import { defineQuestion } from "@/lib/questions/define";
import { choice, MAX_ROWS, page, paging } from "@/lib/runtime/params";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import { oneBusiness, selectionAt, UNRATED_FILTERS } from "./params";

export const checkinHours = defineQuestion({
  name: "checkin-hours",
  summary: "Check-in visits by weekday and hour, in each business's local time",
  needs: ["checkins"],
  filters: UNRATED_FILTERS,
  params: z.object({ ...oneBusiness, ...paging(MAX_ROWS) }),
  run(context, { business, ...paged }) {
    const lots = visitsBySlot(context.dataset, selectionAt(context, business), business !== undefined);
    const counts = hourTotals(lots);
    const rows = counts.slice(0, WEEK_HOURS).map((visits, slot) => ({
      weekday: WEEKDAYS[Math.floor(slot / 24)],
      hour: slot % 24,
      visits,
    }));
    return {
      ...page(rows.some(({ visits }) => visits > 0) ? rows : [], paged),
      finding: busiestHourFinding(lots),
      withoutTimeZone: counts[WEEK_HOURS],
    };
  },
});

export const checkinDates = defineQuestion({
  name: "checkin-dates",
  summary: "Check-in visits by year or month",
  needs: ["checkins"],
  filters: UNRATED_FILTERS,
  params: z.object({
    by: choice(["year", "month"]).default("year").describe("What to group by"),
    ...oneBusiness,
    ...paging(MAX_ROWS),
  }),
  run(context, { by, business, ...paged }) {
    const counts = visitsByDay(context.dataset, selectionAt(context, business));
    const rows = regroup(counts, calendar(by)).map(({ key, count }) => ({ key, visits: count }));
    return { ...page(rows, paged), withoutDate: counts[0] };
  },
});

export const peakHours = defineQuestion({
  name: "peak-hours",
  summary: "The busiest local hour of each category, most visited category first",
  needs: ["checkins", "businesses"],
  filters: UNRATED_FILTERS,
  params: z.object(paging(15)),
  run({ dataset, filter }, paged) {
    const { hours, totals } = hoursByBusiness(dataset, select(dataset, filter));
    const categories = [...facet(dataset, "category")]
      .map(([category, members]) => ({ category, members, visits: sumAt(members, totals) }))
      .filter(({ visits }) => visits > 0)
      .sort((a, b) => b.visits - a.visits);
    const { total, rows } = page(categories, paged);
    const peaks = rows.map(({ category, members, visits }) => {
      const lots = hoursByLot(hours, members);
      const byHour = hourTotals(lots);
      return { category, visits, lots, byHour, peakHour: byHour.indexOf(Math.max(...byHour)) };
    });
    return {
      total,
      finding: peakHoursFinding(peaks),
      rows: peaks.map(({ category, visits, peakHour, byHour }) => ({
        category,
        visits,
        peakHour,
        peakShare: byHour[peakHour] / visits,
        byHour,
      })),
    };
  },
  table: ({ rows }) =>
    rows.map(({ byHour, ...row }) => ({
      ...row,
      ...Object.fromEntries(byHour.map((visits, hour) => [`hour${hour}`, visits])),
    })),
});
