import type { z } from "zod";
import type { FilterName } from "@/lib/corpus/filter/names";
import { sparkCancel, sparkJobs } from "./cluster";
import { exploreQuestions } from "./explore";
import { modelQuestions } from "./model";
import { overview } from "./overview";
import { studyQuestions } from "./study";
import { themeQuestions } from "./themes";

export const questions = [
  overview,
  ...exploreQuestions,
  ...studyQuestions,
  ...themeQuestions,
  ...modelQuestions,
  sparkJobs,
  sparkCancel,
];

export type QuestionName = (typeof questions)[number]["name"];

type Named<Name extends QuestionName> = Extract<(typeof questions)[number], { name: Name }>;

export type Params<Name extends QuestionName> = Partial<z.output<Named<Name>["params"]>>;

export type Answer<Name extends QuestionName> = Awaited<ReturnType<Named<Name>["run"]>> & {
  ignoredFilters: FilterName[];
  synthetic: boolean;
};
