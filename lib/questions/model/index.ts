import { cellReviews } from "./cell-reviews";
import { errorBy } from "./error-by";
import { predict } from "./predict";
import { predictUpload } from "./predict-file";
import { balance, calibration, classes, confusion, errors, measures, model, roc } from "./scores";
import { ablation, businessErrors, businessModel, tellingWords, tuning } from "./training";

export const modelQuestions = [
  predict,
  predictUpload,
  model,
  confusion,
  cellReviews,
  measures,
  classes,
  balance,
  roc,
  calibration,
  errors,
  errorBy,
  tellingWords,
  ablation,
  tuning,
  businessModel,
  businessErrors,
] as const;
