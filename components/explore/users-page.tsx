"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Columns } from "@/components/charts/plots";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Grid, Page } from "@/components/ui/page";
import { aboutMost, decimals, total } from "./columns";

const MEASURES = [
  decimals("meanReviews", "Mean review count", 1),
  decimals("meanStars", "Mean of average stars"),
  decimals("meanFans", "Mean fans", 1),
];

const columnsFor = (label: string) => [{ key: "key", label }, { key: "users", label: "Users" }, ...MEASURES];

const unknownNote = ({ unknown }: { unknown: number }) =>
  unknown > 0 && `Left out, since their file does not say: ${plural(unknown, "user")}.`;

const NOT_IN_FILE = "The user file does not have this field.";

const VIEWS = {
  reviews: {
    axis: "Reviews on the profile",
    subtitle:
      "Users by the review count on their profile, which covers all of Yelp. The bands widen to the right.",
    finding: (key: string, share: string) =>
      `The largest group, ${share} of users, has written ${key.replace("–", " to ")} ${key === "1" ? "review" : "reviews"}`,
  },
  average: {
    axis: "Average stars, from",
    subtitle: "Users by the average on their profile, in quarter stars. The last column is exactly 5.",
    finding: (key: string, share: string) =>
      `${share} of users average ${key === "5" ? "exactly 5" : `from ${key} to under ${Number(key) + 0.25}`} stars`,
  },
  joined: {
    axis: "Year joined",
    subtitle: "Users by the year in which they joined Yelp.",
    finding: (key: string, share: string) => `The most users joined in ${key}: ${share} of them`,
  },
};

function UserChart({ by }: { by: keyof typeof VIEWS }) {
  const { axis, subtitle, finding } = VIEWS[by];
  return (
    <ChartFrame
      query={useAnswer("user-groups", { by })}
      title={`Users by ${axis.split(",")[0].toLowerCase()}`}
      finding={({ rows }) =>
        aboutMost(
          rows,
          ({ users }) => users,
          (top) => finding(top.key, formatPercent(top.users / total(rows, ({ users }) => users), 0)),
        )
      }
      subtitle={subtitle}
      note={unknownNote}
      empty={NOT_IN_FILE}
      rows={({ rows }) => rows}
      columns={columnsFor(axis)}
    >
      {({ rows }) => (
        <Columns
          histogram={by === "average"}
          columns={rows.map(({ key, users }) => ({ key, value: users }))}
          x={{ label: axis }}
          y={{ label: "Users" }}
        />
      )}
    </ChartFrame>
  );
}

function Elite() {
  return (
    <ChartFrame
      query={useAnswer("user-groups", { by: "elite" })}
      title="Elite users against the rest"
      finding={({ finding }) => finding?.sentence}
      subtitle={({ rows }) =>
        `Elite means chosen by Yelp in any year. ${rows.map(({ key, users }) => `${key}: ${formatCount(users)}.`).join(" ")}`
      }
      note={unknownNote}
      empty={NOT_IN_FILE}
      rows={({ rows }) => rows}
      columns={columnsFor("Status")}
    >
      {({ rows }) =>
        (["meanReviews", "meanStars", "meanFans"] as const).map((measure, at) => {
          const known = rows.flatMap(({ key, [measure]: value }) =>
            value === null ? [] : { key, value, colour: key === "Elite" ? ACCENT : NEUTRAL },
          );
          return (
            known.length > 0 && (
              <div key={measure} className="mb-3">
                <p className="text-sm font-medium">{MEASURES[at].label}</p>
                <Bars bars={known} format={MEASURES[at].format} />
              </div>
            )
          );
        })
      }
    </ChartFrame>
  );
}

export function UsersPage() {
  return (
    <Page
      title="Who writes the reviews"
      filters="if-set"
      lead="From the users’ profiles. A profile belongs to no one business or date, so the filters do not apply here."
    >
      <Grid>
        <UserChart by="reviews" />
        <UserChart by="average" />
        <UserChart by="joined" />
        <Elite />
      </Grid>
    </Page>
  );
}
