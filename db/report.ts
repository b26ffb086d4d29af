export const TABLES = ["businesses", "reviews", "users", "tips", "checkins"] as const;
export type Table = (typeof TABLES)[number];

/** One kind of thing that ingest chose, skipped, merged, repaired or could not join, with how often. */
export interface IngestNote {
  kind: "skipped" | "merged" | "repaired" | "unjoined" | "warning" | "chosen";
  table: Table | null;
  message: string;
  count: number;
  /** The first few cases, with file and line where known. */
  examples: string[];
}

/** The document "report": what a database was made from. */
export interface IngestReport {
  /** True when any record came from the demo generator. */
  synthetic: boolean;
  /** True when any review is not from the Yelp Open Dataset. */
  elsewhere?: boolean;
  createdAt: string;
  sources: { file: string; format: string; records: number }[];
  /** Rows in each table. */
  rows: Record<Table, number>;
  /** Check-in visits, summed over the check-in rows. */
  visits: number;
  notes: IngestNote[];
}
