import { formatDecimal, formatPercent } from "@/components/format";

export const formatScore = (value: number | null | undefined) => formatDecimal(value, 3);

/** A table column for a share, and one for a score such as F1 or RMSE. */
export const shareColumn = (key: string, label: string) => ({
  key,
  label,
  format: (value: number) => formatPercent(value),
});
export const scoreColumn = (key: string, label: string) => ({ key, label, format: formatScore });

export const TRIAL_COLUMNS = [
  shareColumn("accuracy", "Accuracy"),
  scoreColumn("rmse", "RMSE"),
  scoreColumn("logLoss", "Log loss"),
];
