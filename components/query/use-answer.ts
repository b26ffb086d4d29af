"use client";

import { keepPreviousData, queryOptions, useQuery } from "@tanstack/react-query";
import type { FilterName } from "@/lib/corpus/filter/names";
import type { Answer, Params, QuestionName } from "@/lib/questions";
import { address } from "./address";
import { fetchAnswer, messageAt, type AnswerError } from "./fetch-answer";
import { takeTurn } from "./take-turn";
import { useFilter } from "./use-filter";

type FilterValues = Partial<Record<FilterName, string | number | readonly (string | number)[] | null>>;

/** Null, as URL state gives for an unset parameter, leaves the question's default. */
export type Asked<Name extends QuestionName> = { [Key in keyof Params<Name>]?: Params<Name>[Key] | null };

export interface AnswerOptions<Name extends QuestionName> {
  enabled?: boolean;
  /** False leaves the URL's filters out; values replace those of the same name. */
  filters?: false | FilterValues;
  /** Sends the parameters as a JSON body. */
  post?: boolean;
  /** Parameters that differ in the CSV download, such as a higher limit. */
  csv?: Asked<Name>;
}

export interface AnswerQuery<Result> {
  name: string;
  answer: Result | undefined;
  error: AnswerError | null;
  /** The error's message, when it is about one of these parameters. */
  errorAt(...parameters: string[]): string | undefined;
  /** True while `answer` belongs to earlier parameters. Set `data-stale` to this to dim an element. */
  stale: boolean;
  loading: boolean;
  retry(): void;
  jsonUrl: string;
  /** What was posted to `jsonUrl`, if anything. */
  body?: object;
  csvUrl: string;
}

/** How an answer is fetched and what it is cached under. */
export const asking = <Result>(url: string, body?: object) =>
  queryOptions<Result, AnswerError>({
    queryKey: [url, body],
    queryFn: ({ signal }) => takeTurn(() => fetchAnswer<Result>(url, { body, signal })),
  });

/** Asks a question with the URL's filters. The last answer stays until the next one comes. */
export function useAnswer<Name extends QuestionName>(
  name: Name,
  params: Asked<Name> = {},
  { enabled = true, filters, post = false, csv }: AnswerOptions<Name> = {},
): AnswerQuery<Answer<Name>> {
  const { filter } = useFilter();
  const path = `/api/query/${name}`;
  const inUrl = { ...(filters !== false && { ...filter, ...filters }), ...(!post && params) };
  const jsonUrl = address(path, inUrl);
  const body = post ? params : undefined;
  const query = useQuery({
    ...asking<Answer<Name>>(jsonUrl, body),
    placeholderData: keepPreviousData,
    enabled,
  });
  const { error } = query;
  return {
    name,
    answer: enabled ? query.data : undefined,
    error,
    errorAt: (...parameters) => messageAt(error, parameters),
    stale: enabled && query.isPlaceholderData,
    loading: query.isFetching,
    retry: () => void query.refetch(),
    jsonUrl,
    body,
    csvUrl: address(path, { ...inUrl, ...csv, format: "csv" }),
  };
}
