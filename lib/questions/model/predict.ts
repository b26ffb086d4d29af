import { z } from "zod";
import { MAX_CHARACTERS, MAX_TEXTS } from "@/lib/model/rating/limits";
import { predict as predictText } from "@/lib/model/rating/predict";
import { storedModel } from "@/lib/model/stored";
import { themesIn } from "@/lib/model/themes/library";
import { defineQuestion } from "@/lib/questions/define";
import { UserError } from "@/lib/runtime/errors";
import { flag } from "@/lib/runtime/params";
import { counted } from "@/lib/runtime/wording";
import { predictionRow } from "./predict-file";

const LIMIT = `1 to ${counted(MAX_CHARACTERS)} characters`;

const place = (path: PropertyKey[] = []) => {
  const at = path.find((step) => typeof step === "number");
  return at === undefined ? "" : `number ${at + 1} `;
};

const review = z
  .string({ error: ({ path }) => `${place(path)}must be text, of ${LIMIT}` })
  .max(MAX_CHARACTERS, { error: ({ path }) => `${place(path)}is too long. The limit is ${LIMIT}` })
  .regex(/\S/, { error: ({ path }) => `${place(path)}is blank. Give ${LIMIT}` });

const BATCH = `must be a list of 1 to ${counted(MAX_TEXTS)} reviews`;

/** An explanation is about ten times the size of its text. */
const MAX_EXPLAINED = 20;

export const predict = defineQuestion({
  name: "predict",
  path: "/api/predict",
  method: "POST",
  summary: "The rating that a review's words suggest",
  needs: [],
  filters: [],
  params: z.object({
    text: review.optional().describe("One review"),
    texts: z.array(review, BATCH).min(1, BATCH).max(MAX_TEXTS, BATCH).optional().describe("Several reviews"),
    explain: flag.default(false).describe("Also say how far each word and sentence pushed the rating"),
    themes: flag.default(false).describe("Also say what each text praises and complains about"),
  }),
  example: { text: "Lovely soup, but we waited an hour for it." },
  async run({ dataset }, { text, texts, explain, themes }) {
    const all = text === undefined ? texts : texts ? undefined : [text];
    if (!all)
      throw new UserError(`Give either text, of ${LIMIT}, or texts, a list of those.`, { parameter: "text" });
    if (explain && all.length > MAX_EXPLAINED) {
      throw new UserError(`explain: takes at most ${MAX_EXPLAINED} texts.`, { parameter: "explain" });
    }
    const model = await storedModel(dataset);
    return {
      predictions: all.map((each) => {
        const prediction = predictText(model, each, explain);
        return { ...prediction, ...(themes && { themes: prediction.flag ? [] : themesIn(dataset, each) }) };
      }),
    };
  },
  table: ({ predictions }) =>
    predictions.map((each) => ({
      ...predictionRow(each),
      unsure: each.unsure,
      ...(each.themes && { themes: each.themes.map(({ name }) => name).join("; ") }),
    })),
});
