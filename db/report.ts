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

/** What the latest addition brought. */
export interface Addition {
  /** New rows in each table. Fewer than none where businesses turned out to be one. */
  rows: Record<Table, number>;
  visits: number;
  /** Reviews that were already there, and those of them that an edited version replaced. */
  repeated: number;
  replaced: number;
  notes: IngestNote[];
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
  /** Only once files have been added. The other fields then describe all the loads together. */
  added?: Addition;
}
