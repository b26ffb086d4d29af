"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { HeatMap } from "@/components/charts/heat-map";
import { formatHour, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useLoaded } from "@/components/shell/loaded/loaded";
import { total } from "./columns";

export const HOURS = Array.from({ length: 24 }, (_, hour) => formatHour(hour));

export function BusyHours({ business, level }: { business?: string; level?: 2 | 3 }) {
  const ownFilters = business
    ? { cuisine: null, region: null, category: null, state: null, city: null }
    : undefined;
  const enabled = !useLoaded().lacking("checkins");
  const query = useAnswer("checkin-hours", { business }, { filters: ownFilters, enabled });
  if (!enabled) return null;
  const none = business ? "The data has no check-ins for this business." : undefined;
  return (
    <ChartFrame
      level={level}
      query={query}
      title="Check-ins by weekday and hour"
      finding={({ finding }) => finding.sentence}
      subtitle={({ rows }) =>
        `${plural(
          total(rows, ({ visits }) => visits),
          "check-in",
        )} by weekday and hour, in the business’s local time, with daylight saving. Recent releases give them in UTC.`
      }
      note={({ withoutTimeZone }) =>
        withoutTimeZone > 0 &&
        `Left out: ${plural(withoutTimeZone, "check-in")} at businesses whose time zone is unknown.`
      }
      empty={
        query.answer?.withoutTimeZone
          ? "These check-ins have no local time, since their businesses’ places are not in the data."
          : none
      }
      rows={({ rows }) => rows}
      columns={[
        { key: "weekday", label: "Weekday", sortable: false },
        { key: "hour", label: "Local hour", format: formatHour },
        { key: "visits", label: "Check-ins" },
      ]}
    >
      {({ rows }) => {
        const days = [...new Set(rows.map(({ weekday }) => weekday))];
        return (
          <HeatMap
            label="Check-ins by weekday and local hour"
            rows={days.map((day) => day.slice(0, 3))}
            columns={HOURS}
            every={6}
            values={days.map((day) =>
              rows.filter(({ weekday }) => weekday === day).map(({ visits }) => visits),
            )}
          />
        );
      }}
    </ChartFrame>
  );
}
