export const modelQuestions = [] as const;
