import { z } from "zod";
import { facet } from "@/lib/corpus/columns/facets";
import { select } from "@/lib/corpus/filter/selection";
import { sumAt } from "@/lib/corpus/rows";
import { calendar, regroup } from "@/lib/explore/groups";
import { countVisits, hoursByBusiness, WEEK_HOURS } from "@/lib/explore/visits";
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
    const counts = countVisits(context.dataset, selectionAt(context, business), "slot");
    const rows = [...counts.subarray(0, WEEK_HOURS)].map((visits, slot) => ({
      weekday: WEEKDAYS[Math.floor(slot / 24)],
      hour: slot % 24,
      visits,
    }));
    return {
      ...page(rows.some(({ visits }) => visits > 0) ? rows : [], paged),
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
    const counts = countVisits(context.dataset, selectionAt(context, business), "day");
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
    return {
      total,
      rows: rows.map(({ category, members, visits }) => {
        const byHour = new Array<number>(24).fill(0);
        for (const row of members)
          for (let hour = 0; hour < 24; hour++) byHour[hour] += hours[row * 24 + hour];
        const peakHour = byHour.indexOf(Math.max(...byHour));
        return { category, visits, peakHour, peakShare: byHour[peakHour] / visits, byHour };
      }),
    };
  },
  table: ({ rows }) =>
    rows.map(({ byHour, ...row }) => ({
      ...row,
      ...Object.fromEntries(byHour.map((visits, hour) => [`hour${hour}`, visits])),
    })),
});
