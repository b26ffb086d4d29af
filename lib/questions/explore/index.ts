import { filterValues } from "./filter-values";

export const exploreQuestions = [filterValues] as const;
