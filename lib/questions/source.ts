import type { Dataset } from "@/lib/corpus/dataset";
import { sqliteEngine } from "@/lib/study/sqlite";
import type { Source } from "./ask";

export const localSource = (dataset: Dataset): Source => ({ dataset, engine: sqliteEngine(dataset) });
