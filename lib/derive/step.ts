import type { Dataset } from "@/lib/dataset/dataset";

/** What a step wants stored, by name. */
export interface Derived {
  arrays?: Record<string, ArrayBufferView>;
  documents?: Record<string, unknown>;
}

/**
 * Work done once at ingest so that no request has to scan a large table. A step reads the loaded tables,
 * indexes, columns and report, and never another step's result, so steps can run side by side.
 */
export type DeriveStep = (dataset: Dataset) => Derived;
