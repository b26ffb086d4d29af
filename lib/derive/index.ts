import type { DeriveStep } from "./step";
import { studyStep } from "./study";

/** Slowest first. */
export const deriveSteps: DeriveStep[] = [studyStep];
