import type { z } from "zod";
import { filterSchema, type Filter } from "@/lib/corpus/filter/filter";
import { ALL_FILTERS } from "@/lib/corpus/filter/names";
import { UserError } from "@/lib/runtime/errors";
import { checkRunsOnSpark } from "./cluster";
import { reviewCount, type Context, type Question } from "./define";
import { questions, type Answer, type QuestionName } from "./index";
import { missingTable } from "./overview/lacks";

export type Source = Omit<Context, "filter">;

/** Parameters by name, as text from a URL or the command line, or typed. */
export type Input = Record<string, unknown>;

export const catalogue: readonly Question[] = questions;

export const pathOf = (question: Question) => question.path ?? `/api/query/${question.name}`;

export function questionNamed(name: string): Question {
  const question = catalogue.find((candidate) => candidate.name === name);
  if (question) return question;
  const names = catalogue.map((candidate) => candidate.name).join(", ");
  throw new UserError(`There is no question named "${name}". The questions are: ${names}.`, { status: 404 });
}

export function parse<Schema extends z.ZodType>(schema: Schema, input: Input): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const { path, message, code } = parsed.error.issues[0];
  if (path.length === 0) throw new UserError(message);
  const parameter = String(path[0]);
  const given = input[parameter];
  const repeated = code === "invalid_type" && path.length === 1 && Array.isArray(given);
  const cause =
    given === undefined && code === "invalid_type"
      ? "is required"
      : repeated
        ? "takes only one value"
        : message;
  throw new UserError(`${parameter}: ${cause}${/[.?]$/.test(cause) ? "" : "."}`, { parameter });
}

function read(question: Question, input: Input) {
  const own = Object.keys(question.params.shape);
  const filters = ALL_FILTERS.filter((name) => !own.includes(name));
  const unknown = Object.keys(input).find((name) => ![...own, ...filters].includes(name));
  if (unknown !== undefined) {
    const known = [...own, ...question.filters, "format"].join(", ");
    throw new UserError(`Unknown parameter "${unknown}". ${question.name} takes: ${known}.`, {
      parameter: unknown,
    });
  }
  const only = (names: readonly string[]) =>
    Object.fromEntries(Object.entries(input).filter(([name]) => names.includes(name)));
  const given = parse(filterSchema, only(filters));
  if (given.from && given.to && given.from > given.to) {
    throw new UserError(`from: ${given.from} is after to, ${given.to}.`, { parameter: "from" });
  }
  return {
    params: parse(question.params, only(own)),
    filter: Object.fromEntries(question.filters.map((name) => [name, given[name]])) as Filter,
    ignoredFilters: filters.filter((name) => given[name] !== undefined && !question.filters.includes(name)),
  };
}

/** Checks the input and answers one question. Routes, the command and tests all come through here. */
export async function ask<Name extends QuestionName>(
  source: Source,
  name: Name,
  input: Input = {},
): Promise<Answer<Name>> {
  const question = questionNamed(name);
  const { params, filter, ignoredFilters } = read(question, input);
  const { rows, synthetic } = source.dataset.report;
  if (source.cluster) checkRunsOnSpark(question);
  const loaded = { ...rows, reviews: reviewCount(source) };
  const missing = question.needs.find((table) => loaded[table] === 0);
  if (missing) throw new UserError(missingTable(missing), { status: 409 });
  const result = await question.run({ ...source, filter }, params);
  return { ...result, ignoredFilters, synthetic } as Answer<Name>;
}
