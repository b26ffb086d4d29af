export const exploreQuestions = [] as const;
