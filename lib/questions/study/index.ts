import { adjustedOdds, themesByRegion } from "./adjusted-odds";
import { authenticity } from "./authenticity";
import { authenticityEvidence } from "./evidence";
import { wordsOverTime } from "./over-time";
import { authenticityPlaces } from "./places";
import { publishedRates, publishedTests } from "./published";
import { authenticityBands } from "./testing/bands";
import { authenticityFrames } from "./testing/frames";
import { authenticityRobustness } from "./testing/robustness";
import { authenticitySaidOf } from "./testing/said-of";
import { authenticityTest } from "./testing/test";
import { authenticityThemes } from "./testing/themes";
import { authenticityWords } from "./testing/words";

export const studyQuestions = [
  authenticity,
  authenticityPlaces,
  authenticityTest,
  authenticityBands,
  authenticityFrames,
  authenticityRobustness,
  authenticityEvidence,
  authenticityWords,
  authenticityThemes,
  authenticitySaidOf,
  adjustedOdds,
  themesByRegion,
  wordsOverTime,
  publishedRates,
  publishedTests,
] as const;
