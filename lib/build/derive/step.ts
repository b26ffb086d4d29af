import type { Dataset, Derived } from "@/lib/corpus/dataset";

/**
 * Work done once at ingest so that no request has to scan a large table. A step reads the loaded tables,
 * indexes, columns and report, and never another step's result, so steps can run side by side.
 */
export type DeriveStep = (dataset: Dataset) => Derived;
