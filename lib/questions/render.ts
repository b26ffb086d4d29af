import { z } from "zod";
import { choice } from "@/lib/runtime/params";
import { ask, parse, questionNamed, type Input, type Source } from "./ask";
import { toCsv } from "./csv";
import type { QuestionName } from "./index";

export const formatSchema = z.object({
  format: choice(["json", "csv"]).default("json").describe("json, or csv for the answer's table"),
});

export interface Rendered {
  format: "json" | "csv";
  body: string;
  ignoredFilters: string[];
  synthetic: boolean;
}

/** Answers a question as the text of its JSON or CSV form. */
export async function render(
  source: Source,
  name: string,
  { format: asked, ...input }: Input,
): Promise<Rendered> {
  const question = questionNamed(name);
  const { format } = parse(formatSchema, { format: asked });
  const answer: Omit<Rendered, "format" | "body"> & { rows?: unknown } = await ask(
    source,
    name as QuestionName,
    input,
  );
  const { ignoredFilters, synthetic } = answer;
  if (format === "json") return { format, body: JSON.stringify(answer), ignoredFilters, synthetic };
  const rows =
    question.table?.(answer) ?? (Array.isArray(answer.rows) ? (answer.rows as object[]) : [answer]);
  return {
    format,
    body: toCsv(synthetic ? rows.map((row) => ({ ...row, synthetic })) : rows),
    ignoredFilters,
    synthetic,
  };
}
