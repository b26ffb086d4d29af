import type { Dataset } from "@/lib/dataset/dataset";
import { sqliteEngine } from "@/lib/study/engines/sqlite";
import type { Source } from "./ask";

export const localSource = (dataset: Dataset): Source => ({ dataset, engine: sqliteEngine(dataset) });
