import { Dataset } from "@/lib/corpus/dataset";
import { deriveSteps } from "./index";

export default function runStep({ file, step }: { file: string; step: number }) {
  const dataset = Dataset.open(file);
  try {
    return deriveSteps[step](dataset);
  } finally {
    dataset.close();
  }
}
