import { z } from "zod";
import type { ReadingOptions } from "@/lib/formats/batch";
import { FIELDS } from "@/lib/formats/columns/fields";
import { encodingNamed, scaleNamed } from "@/lib/formats/option-values";
import { DATE_ORDERS } from "@/lib/formats/values/dates";

/** Yelp's download is over 4 GB, and about twice that unpacked. */
export const LIMITS = { bytes: 20e9, files: 5000 };

const MAX_NAME = 1000;

const columnMap = z.partialRecord(z.enum(FIELDS), z.string().max(MAX_NAME));

const settings = z.object({
  columns: columnMap.optional().describe('The column that holds each field, as in {"text": "Body"}'),
  fileColumns: z
    .record(z.string(), columnMap)
    .optional()
    .describe("The same for single files, by their names in the preview"),
  scale: z.string().max(40).optional().describe("The lowest and highest possible rating, such as 1-10"),
  dates: z.enum(DATE_ORDERS).optional().describe("How to read 1/2/2011 when the file does not settle it"),
  encoding: z.string().max(40).optional().describe("The encoding, if not UTF-8, UTF-16 or Windows-1252"),
  business: z.string().max(MAX_NAME).optional().describe("The business, for reviews that do not name theirs"),
  skipBadRows: z.boolean().optional().describe("Load what can be read, and list the rest"),
  whole: z.boolean().optional().describe("Preview every table, however long it takes to reach them"),
});

export type Settings = z.infer<typeof settings>;

export const readingOptions = (given: Settings): ReadingOptions => ({
  columns: given.columns,
  fileColumns: given.fileColumns,
  dates: given.dates,
  skipBadRows: given.skipBadRows,
  scale: given.scale?.trim() ? scaleNamed(given.scale) : undefined,
  encoding: given.encoding?.trim() ? encodingNamed(given.encoding) : undefined,
});

const id = z.string().describe("The load's id, from the answer that began it");

export const beginRequest = z.strictObject({
  files: z
    .array(z.strictObject({ name: z.string().min(1).max(MAX_NAME), size: z.int().min(0) }))
    .min(1)
    .describe("Each file's name, with its folders, and its size in bytes. The name is only a label"),
});

export const fileRequest = z.strictObject({
  id,
  file: z.coerce.number().int().min(0).describe("The file's place in the list, from 0"),
});

export const previewRequest = settings.extend({ id }).strict();

export const startRequest = previewRequest.extend({
  mode: z
    .enum(["replace", "add"])
    .optional()
    .describe("What to do with real data that is loaded. Without it, such data is left alone"),
});

export type Mode = z.infer<typeof startRequest>["mode"];

export const cancelRequest = z.strictObject({ id });
