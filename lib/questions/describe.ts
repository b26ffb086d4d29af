import { z } from "zod";
import { filterSchema } from "@/lib/corpus/filter/filter";
import { catalogue, pathOf } from "./ask";
import type { Question } from "./define";
import { formatSchema } from "./render";

type Schema = z.core.JSONSchema.JSONSchema;

export interface Parameter {
  name: string;
  description?: string;
  required: boolean;
  schema: Schema;
}

export function fields(object: z.ZodObject): Parameter[] {
  return Object.entries(object.shape).map(([name, field]: [string, z.ZodType]) => {
    const { description, ...schema } = z.toJSONSchema(field, { io: "output", unrepresentable: "any" });
    delete schema.$schema;
    return { name, description, required: !field.safeParse(undefined).success, schema };
  });
}

export function parametersOf(question: Question): Parameter[] {
  const filters = fields(filterSchema).filter(({ name }) =>
    question.filters.some((applied) => applied === name),
  );
  return [...fields(question.params), ...filters, ...fields(formatSchema)];
}

/** The answer to GET /api/query. */
export function describeQuestions() {
  const rows = catalogue.map((question) => ({
    name: question.name,
    summary: question.summary,
    method: question.method ?? "GET",
    path: pathOf(question),
    needs: question.needs,
    parameters: parametersOf(question),
  }));
  return { total: rows.length, rows };
}
