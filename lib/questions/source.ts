import type { Dataset } from "@/lib/dataset/dataset";
import type { Source } from "./ask";

export const localSource = (dataset: Dataset): Source => ({ dataset, engine: {} });
