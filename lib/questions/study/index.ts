import { authenticity } from "./authenticity";
import { authenticityBands } from "./bands";
import { authenticityEvidence } from "./evidence";
import { authenticityFrames } from "./frames";
import { authenticityPlaces } from "./places";
import { publishedRates, publishedTests } from "./published";
import { authenticityRobustness } from "./robustness";
import { authenticityTest } from "./test";
import { authenticityWords } from "./words";

export const studyQuestions = [
  authenticity,
  authenticityPlaces,
  authenticityTest,
  authenticityBands,
  authenticityFrames,
  authenticityRobustness,
  authenticityEvidence,
  authenticityWords,
  publishedRates,
  publishedTests,
] as const;
