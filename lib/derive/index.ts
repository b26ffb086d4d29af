import type { DeriveStep } from "./step";

/** Slowest first. */
export const deriveSteps: DeriveStep[] = [];
