import { z } from "zod";
import { TABLES } from "@/db/report";
import type { QuestionName } from "@/lib/questions";
import { ask, type Source } from "@/lib/questions/ask";
import { UserError } from "@/lib/runtime/errors";
import published from "./published.json";

const record = z.record(z.string(), z.unknown());

/** A figure that was published for the whole January 2022 release, and how to measure it here. */
const figureSchema = z
  .object({ definition: z.string(), published: z.number(), percent: z.boolean().optional() })
  .and(
    z.discriminatedUnion("measure", [
      z.object({ measure: z.literal("rows"), table: z.enum(TABLES) }),
      z.object({ measure: z.literal("sql"), table: z.enum(TABLES), sql: z.string() }),
      z.object({ measure: z.literal("stars"), statistic: z.enum(["mean", "sd"]) }),
      z.object({
        measure: z.literal("question"),
        question: z.string(),
        input: record,
        row: record.optional(),
        path: z.string(),
      }),
    ]),
  );

type Figure = z.output<typeof figureSchema>;

const field = (value: unknown, name: string) => (value as Record<string, unknown> | null | undefined)?.[name];

function reviewStars({ dataset }: Source) {
  const stars = dataset.column("review.stars").subarray(1);
  const mean = stars.reduce((sum, value) => sum + value, 0) / stars.length;
  return {
    mean,
    sd: Math.sqrt(stars.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (stars.length - 1)),
  };
}

async function measure(source: Source, figure: Figure): Promise<unknown> {
  const { rows } = source.dataset.report;
  if (figure.measure === "rows") return rows[figure.table];
  if (figure.measure === "stars") return reviewStars(source)[figure.statistic];
  if (figure.measure === "sql")
    return rows[figure.table] > 0 ? source.dataset.sqlite.prepare(figure.sql).pluck().get() : null;
  const answer = await ask(source, figure.question as QuestionName, figure.input).catch((error: unknown) => {
    // A table or the model is not loaded.
    if (error instanceof UserError && error.status === 409) return undefined;
    throw error;
  });
  const wanted = Object.entries(figure.row ?? {});
  const start = figure.row
    ? (field(answer, "rows") as unknown[] | undefined)?.find((row) =>
        wanted.every(([name, value]) => field(row, name) === value),
      )
    : answer;
  return figure.path.split(".").reduce(field, start);
}

/** Each published figure beside this database's, rounded as it was published. */
export async function verify(source: Source) {
  const figures = z.array(figureSchema).parse(published);
  const rows = [];
  for (const figure of figures) {
    const value = await measure(source, figure);
    const decimals = String(figure.published).split(".")[1]?.length ?? 0;
    const here =
      typeof value === "number" && Number.isFinite(value)
        ? Number((value * (figure.percent ? 100 : 1)).toFixed(decimals))
        : null;
    rows.push({
      definition: figure.definition,
      published: figure.published,
      here,
      agrees: here === figure.published,
    });
  }
  const { synthetic } = source.dataset.report;
  return {
    wholeRelease: !synthetic && rows.every(({ agrees }, at) => agrees || figures[at].measure !== "rows"),
    synthetic,
    rows,
  };
}
