import { Dataset } from "@/lib/dataset/dataset";
import { deriveSteps } from "@/lib/derive";

export default function runStep({ file, step }: { file: string; step: number }) {
  const dataset = Dataset.open(file);
  try {
    return deriveSteps[step](dataset);
  } finally {
    dataset.close();
  }
}
