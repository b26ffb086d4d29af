import type { Addition, IngestNote, IngestReport } from "@/db/report";
import { counted } from "./wording";

// The lines of a load's summary, which the command and the page both show.

export interface Line {
  count: number;
  text: string;
}

export function noteLine({ kind, table, message, count, examples }: IngestNote): Line & { cases: string[] } {
  const listed = kind === "skipped" || kind === "warning" || kind === "chosen" ? examples : [];
  // A note about columns counts them, and lists several in each case.
  const more = /^(Columns|Fields) /.test(message) ? 0 : count - listed.length;
  return {
    count,
    text: `${kind === "warning" ? "Warning: " : ""}${table ? `${table}: ` : ""}${message}.`,
    cases: [
      ...listed.map((each) => each.replace(/\p{Cc}/gu, " ")),
      ...(listed.length > 0 && more > 0 ? [`and ${counted(more)} more`] : []),
    ],
  };
}

export const totalLines = ({ rows: { checkins, ...others }, visits }: IngestReport): Line[] => [
  ...Object.entries(others).map(([text, count]) => ({ count, text })),
  { count: visits, text: `check-in visits, at ${counted(checkins)} businesses` },
];

export function additionLines({ rows, visits, repeated, replaced }: Addition): Line[] {
  const { businesses, reviews, users, tips } = rows;
  const others = Object.entries({ businesses, users, tips, "check-in visits": visits });
  return [
    { count: reviews, text: "new reviews" },
    ...others.flatMap(([name, count]) => (count > 0 ? { count, text: `new ${name}` } : [])),
    { count: repeated, text: "reviews were already there, and count once" },
    ...(replaced > 0
      ? [{ count: replaced, text: "of those were edited, and the new version was kept" }]
      : []),
  ];
}
