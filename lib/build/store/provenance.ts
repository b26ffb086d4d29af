import type { Dataset } from "@/lib/corpus/dataset";
import type { Prepared } from "@/lib/formats/records/prepare";
import { UserError } from "@/lib/runtime/errors";

/** Keeps the demo's reviews and real ones out of one database, whose every answer is labelled as one or the other. */
export class Provenance {
  /** The first file, or the database, that holds each kind. */
  private readonly holders: { synthetic?: string; real?: string } = {};
  private database?: string;
  private file = "";

  /** True when any record is the demo's. */
  synthetic = false;

  resume({ sqlite, report }: Dataset) {
    this.synthetic = report.synthetic;
    this.holders[report.synthetic ? "synthetic" : "real"] = this.database = sqlite.name;
  }

  startFile(name: string) {
    this.file = name;
  }

  add(prepared: Prepared) {
    const { holders, database } = this;
    this.synthetic ||= prepared.synthetic;
    // One marked table labels a whole ingest, so only its reviews can disagree.
    if (database === undefined && prepared.reviews.length === 0) return;
    for (const kind of ["synthetic", "real"] as const) if (prepared[kind]) holders[kind] ??= this.file;
    const { synthetic, real } = holders;
    if (synthetic === undefined || real === undefined) return;
    const wayOut =
      database === synthetic
        ? "Leave out --add to replace the demo with your files, or give --db another file."
        : "Leave the demo's records out, or load them by themselves with another --db.";
    throw new UserError(
      `${synthetic} holds synthetic demo data and ${real} holds real data, and the two are never mixed.\nNothing was changed. ${wayOut}`,
    );
  }
}
