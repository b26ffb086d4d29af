import type { z } from "zod";
import type { Table } from "@/db/report";
import type { Dataset } from "@/lib/corpus/dataset";
import type { Filter } from "@/lib/corpus/filter/filter";
import type { FilterName } from "@/lib/corpus/filter/names";
import type { JobBoard } from "@/lib/runtime/job-board";
import type { Engine } from "@/lib/study/engine";

export interface Context {
  dataset: Dataset;
  engine: Engine;
  /** Set when the reviews are on Spark, and `dataset` holds only their businesses. */
  cluster?: { reviews: number; jobs: JobBoard };
  /** Only the filters that the question declares. */
  filter: Filter;
}

/** A question's route, CSV form, command, OpenAPI entry and client types all come from this declaration. */
export interface Question<
  Name extends string = string,
  Params extends z.ZodObject = z.ZodObject,
  Result extends object = object,
> {
  name: Name;
  summary: string;
  /** A route of its own. Every question is also at /api/query/{name}. */
  path?: `/api/${string}`;
  /** A POST takes its parameters as a JSON body. */
  method?: "POST";
  /** Set when it changes the reader's files. Its answer is then never reused. */
  writes?: true;
  /** Set when the reader's own words decide the cost. These queue apart, so they cannot hold up other views. */
  openEnded?: true;
  /** Without one of these tables, the answer is a 409 that names the file to load. */
  needs: readonly Table[];
  /** The filters it applies. Any other that is set comes back in the answer's `ignoredFilters`. */
  filters: readonly FilterName[];
  params: Params;
  /** Parameters for the example in the OpenAPI document. */
  example?: Partial<z.output<Params>>;
  run(context: Context, params: z.output<Params>): Result | Promise<Result>;
  /** The rows of the CSV form, when they are not the answer's `rows`. */
  table?(result: Result): object[];
}

export const defineQuestion = <const Name extends string, Params extends z.ZodObject, Result extends object>(
  question: Question<Name, Params, Result>,
) => question;

/** How many reviews the engine reads, wherever they are. */
export const reviewCount = ({ dataset, cluster }: Omit<Context, "filter">) =>
  cluster?.reviews ?? dataset.report.rows.reviews;
