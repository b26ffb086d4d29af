"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { HeatMap } from "@/components/charts/heat-map";
import { formatCount, formatHour, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { Needs } from "@/components/shell/loaded/needs";
import { Grid, Page, Section } from "@/components/ui/page";
import { BusyHours, HOURS } from "./busy-hours";
import { aboutMost, BUSINESS_COLUMNS } from "./columns";
import { OverTime, periodName, UnitChoice, UNITS } from "./over-time";
import { usePeriodFilter } from "./use-period-filter";

function PeakHours() {
  return (
    <ChartFrame
      query={useAnswer("peak-hours", { limit: 12 }, { csv: { limit: 200 } })}
      title="Peak hours by category"
      finding={({ finding }) => finding.sentence}
      subtitle="Share of each category’s check-ins in each local hour, for the most visited categories."
      rows={({ rows }) => rows}
      columns={[
        { key: "category", label: "Category" },
        { key: "visits", label: "Check-ins" },
        { key: "peakHour", label: "Peak hour", format: formatHour },
        { key: "peakShare", label: "Share in that hour", format: formatPercent },
      ]}
      height={340}
    >
      {({ rows }) => {
        const byPeak = rows.toSorted((a, b) => a.peakHour - b.peakHour);
        return (
          <HeatMap
            label="Share of check-ins by category and local hour"
            rows={byPeak.map(({ category }) => category)}
            columns={HOURS}
            every={6}
            values={byPeak.map(({ byHour, visits }) => byHour.map((count) => count / visits))}
            format={(share) => formatPercent(share, 0)}
          />
        );
      }}
    </ChartFrame>
  );
}

function CheckinsOverTime() {
  const [by, setBy] = useQueryState("per", parseAsStringLiteral(UNITS).withDefault("year"));
  const { filters } = usePeriodFilter();
  return (
    <ChartFrame
      query={useAnswer("checkin-dates", { by }, { filters: by === "year" ? filters : undefined })}
      title="Check-ins over time"
      finding={({ rows }) =>
        aboutMost(
          rows,
          (row) => row.visits,
          ({ key, visits }) => `${periodName(key)} has the most check-ins, ${formatCount(visits)}`,
        )
      }
      subtitle={`Check-ins in each ${by}. The first and last may be incomplete.`}
      note={({ withoutDate }) =>
        withoutDate > 0 && `Left out: ${plural(withoutDate, "check-in")} without a date.`
      }
      controls={<UnitChoice value={by} onChange={setBy} />}
      empty="No dated check-ins match. Older releases give only the weekday and the hour."
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: "Period" },
        { key: "visits", label: "Check-ins" },
      ]}
    >
      {({ rows }) => (
        <OverTime
          label="Check-ins"
          height={360}
          counts={rows.map(({ key, visits }) => ({ key, value: visits }))}
        />
      )}
    </ChartFrame>
  );
}

function TipYears() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("tip-years", {}, { filters: usePeriodFilter().filters })}
      title="Tips per year"
      finding={({ rows }) =>
        aboutMost(
          rows,
          (row) => row.tips,
          ({ key, tips }) => `${key} has the most tips, ${formatCount(tips)}`,
        )
      }
      subtitle="Tips in each year. The first and last may be incomplete."
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: "Year" },
        { key: "tips", label: "Tips" },
      ]}
    >
      {({ rows }) => (
        <OverTime label="Tips" height={420} counts={rows.map(({ key, tips }) => ({ key, value: tips }))} />
      )}
    </ChartFrame>
  );
}

function MostTipped() {
  const { params, remote } = useRemoteTable(["tips", "stars", "name"]);
  return (
    <ChartFrame
      level={3}
      query={useAnswer("most-tipped", params, { csv: WHOLE_TABLE })}
      title="The most tipped businesses"
      subtitle={({ total }) => `${plural(total, "business has", "businesses have")} a tip.`}
      rows={({ rows }) => rows}
      columns={[...BUSINESS_COLUMNS.slice(0, 3), { key: "tips", label: "Tips" }]}
      remote={remote}
    />
  );
}

export function VisitsPage() {
  return (
    <Page
      title="When people go"
      lead="A check-in is one visit that someone recorded in Yelp’s app. Click a year to filter the other charts to it."
    >
      <Needs all={["checkins"]}>
        <BusyHours />
        <Grid>
          <PeakHours />
          <CheckinsOverTime />
        </Grid>
      </Needs>
      <Section title="Tips" lead="A tip is a line of advice without a rating.">
        <Needs all={["tips"]}>
          <Grid>
            <TipYears />
            <MostTipped />
          </Grid>
        </Needs>
      </Section>
    </Page>
  );
}
