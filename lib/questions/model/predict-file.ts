import { Readable } from "node:stream";
import { z } from "zod";
import { Notes } from "@/lib/formats/notes";
import { columnNamed, encodingNamed } from "@/lib/formats/option-values";
import type { Input, Piped } from "@/lib/formats/read/inputs";
import { reviewTexts, type TextReading } from "@/lib/formats/review-texts";
import { MAX_FILE_BYTES, MAX_FILE_REVIEWS, MAX_UNPACKED_BYTES } from "@/lib/model/rating/limits";
import { predict, type Prediction, type RatingModel } from "@/lib/model/rating/predict";
import { storedModel } from "@/lib/model/stored";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { flag, list } from "@/lib/runtime/params";
import { counted } from "@/lib/runtime/wording";

export function predictionRow({ stars, expected, probabilities, band, fourOrMore, flag }: Prediction) {
  const [p1, p2, p3, p4, p5] = probabilities.map((each) => Number(each.toFixed(4)));
  return { stars, expected: Number(expected.toFixed(3)), p1, p2, p3, p4, p5, band, fourOrMore, flag };
}

/** One row for each review of the inputs. */
export async function* predictFile(model: RatingModel, inputs: (Input | Piped)[], reading: TextReading) {
  for await (const { id, text } of reviewTexts(inputs, reading)) {
    const prediction = predict(model, text);
    yield { id, ...predictionRow(prediction), text, unsure: prediction.unsure };
  }
}

const USE_COMMAND = 'Use "aftertaste predict FILE" for a larger file';

/** Counts towards a limit, and refuses the file once it is past it. */
function allowance(limit: number, excess: string) {
  let used = 0;
  return (count: number) => {
    if ((used += count) > limit) throw new UserError(`${excess}. ${USE_COMMAND}.`);
  };
}

function bytesOf(content?: string, base64?: string): Buffer {
  if (content !== undefined && base64 === undefined) return Buffer.from(content);
  if (base64 !== undefined && content === undefined) return Buffer.from(base64, "base64");
  throw new UserError("Give either content, the file's text, or base64, its bytes.", {
    parameter: "content",
  });
}

export const predictUpload = defineQuestion({
  name: "predict-file",
  method: "POST",
  openEnded: true,
  summary: "A rating for each review in a file",
  needs: [],
  filters: [],
  params: z.object({
    name: z
      .string()
      .min(1)
      .max(255)
      .default("reviews.txt")
      .describe("The file's name. One that ends in .csv, .tsv or .json is never read as plain text"),
    content: z
      .string()
      .max(MAX_FILE_BYTES, `is over the limit of ${counted(MAX_FILE_BYTES)} characters. ${USE_COMMAND}`)
      .optional()
      .describe("The file's text"),
    base64: z
      .string()
      .refine((text) => !/[^\w+/=\s-]|=\s*[^=\s]/.test(text), "is not valid base64")
      .refine(
        (text) => Buffer.from(text, "base64").length <= MAX_FILE_BYTES,
        `is over the limit of ${MAX_FILE_BYTES / 1e6} MB. ${USE_COMMAND}`,
      )
      .optional()
      .describe("The file's bytes, instead of content"),
    column: list(z.string().max(1000))
      .default([])
      .describe("The column of text, or FIELD=NAME as for ingest; may be repeated"),
    encoding: z.string().optional().describe("The encoding of base64, if not UTF-8, UTF-16 or Windows-1252"),
    skipBadRows: flag.default(false).describe("Score what can be read, and list the rest in notes"),
  }),
  example: { name: "reviews.txt", content: "Lovely soup.\nCold, late and rude." },
  async run({ dataset }, { name, content, base64, column, encoding, skipBadRows }) {
    const input = { name, chunks: Readable.from([bytesOf(content, base64)]) };
    const known = encoding === undefined ? undefined : encodingNamed(encoding);
    const tooLarge = `${name} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB`;
    const reading: TextReading = {
      columns: Object.fromEntries(column.flatMap((each) => Object.entries(columnNamed(each, "text")))),
      encoding: content === undefined ? known : undefined,
      skipBadRows,
      notes: new Notes(),
      onUnpacked: allowance(MAX_UNPACKED_BYTES, tooLarge),
    };
    const countReviews = allowance(
      MAX_FILE_REVIEWS,
      `${name} is over the limit of ${counted(MAX_FILE_REVIEWS)} reviews`,
    );
    // Parquet stores a repeated value once, so its rows can outgrow its unpacked bytes.
    const countCharacters = allowance(MAX_UNPACKED_BYTES, tooLarge);
    const rows = [];
    for await (const row of predictFile(await storedModel(dataset), [input], reading)) {
      countReviews(1);
      countCharacters(row.id.length + row.text.length);
      rows.push(row);
    }
    return { total: rows.length, rows, notes: reading.notes.list() };
  },
});
