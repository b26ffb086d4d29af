import { formatCount } from "@/components/format";
import type { Answer } from "@/lib/questions";

export function trainedOn({ split, synthetic }: Answer<"model">): string {
  const reviews = formatCount(split.training + split.validation);
  return synthetic
    ? `The model was trained on ${reviews} synthetic demo reviews and a sentiment word list, so it knows only simple English. Real reviews teach it far more.`
    : `The model was trained on ${reviews} of the reviews in this database, with a sentiment word list and some synthetic example sentences.`;
}
