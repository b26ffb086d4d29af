export const studyQuestions = [] as const;
