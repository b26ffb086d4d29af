import type { IngestReport, Table } from "@/db/report";
import type { Doubt } from "@/lib/formats/columns/choose";
import type { ColumnMap } from "@/lib/formats/columns/fields";
import type { Scale } from "@/lib/formats/values/ratings";
import type { ProgressReport } from "@/lib/runtime/progress";
import type { Settings } from "./requests";

/** The files that hold one kind of record in the same columns. */
export interface PreviewTable {
  files: string[];
  format: string;
  /** Null when its columns were not recognised. */
  table: Table | null;
  columns: string[];
  fields: ColumnMap;
  doubt?: Doubt;
  scale?: Scale;
  /** Its first rows, with a cell for each of `columns`. */
  rows: string[][];
}

export interface Preview {
  tables: PreviewTable[];
  /** The files that hold no table, and why. */
  notes: IngestReport["notes"];
  /** True when the search stopped before the end of the files. */
  more: boolean;
  /** Set when a name would be used: some reviews name no business, or know one only by its id. */
  business?: { lacks: "business" | "name"; suggestion: string };
  /** The real data that a load would replace, or add to. */
  loaded?: IngestReport["rows"];
}

export interface Refusal {
  message: string;
  /** The settings that could get past it. */
  settings: (keyof Settings)[];
}

export interface Outcome {
  report: IngestReport;
  /** The only business that was loaded or added. */
  business?: { id: string; name: string | null };
  /** Why no model was trained, if one was wanted. */
  untrained?: string;
}

export interface Load {
  id: string;
  /** The dashboard is on the new data from "training" on. */
  phase: "uploading" | "recognising" | "ready" | "loading" | "training" | "done" | "failed";
  files: number;
  bytes: number;
  settings: Settings;
  preview?: Preview;
  /** With the time that its stage has taken so far. */
  progress?: ProgressReport & { seconds: number };
  refusal?: Refusal;
  outcome?: Outcome;
}

export interface LoadStatus {
  /** Why this server loads nothing. */
  off?: string;
  limits: { bytes: number; files: number };
  /** Changes whenever a load has made earlier answers stale. */
  revision: number;
  load: Load | null;
}
