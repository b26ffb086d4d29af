import { readFileSync, statSync } from "node:fs";
import { z } from "zod";
import { UserError } from "@/lib/runtime/errors";
import { SIDES } from "@/lib/taxonomy/sides";

// The reader's own work lies beside the database and not in it, so that it outlives a new ingest.

const THEME_FORMAT = 1;

export const MAX_THEMES = 200;
export const MAX_MARKS = 2000;
export const MAX_MARK_CHARACTERS = 2000;

export const themeName = z
  .string()
  .trim()
  .min(1, "is empty. Give the theme a name")
  .max(60, "is over the limit of 60 characters")
  .regex(/^[^\p{Cc}]*$/u, "must be one line");

const judged = z.object({ text: z.string(), yes: z.boolean() });

const schema = z.object({
  format: z.literal(THEME_FORMAT),
  themes: z
    .array(
      z.object({
        name: themeName,
        side: z.enum(SIDES).nullable(),
        words: z.array(z.string()).min(1).max(200),
        marks: z.array(judged.extend({ text: z.string().max(MAX_MARK_CHARACTERS) })).max(MAX_MARKS),
      }),
    )
    .max(MAX_THEMES),
  /** The reviews judged to check a theme's or a lexicon's count. No theme learns from them. */
  checks: z
    .array(
      z.object({
        subject: z.string(),
        reviews: z.array(judged),
        /** Once it is finished: of which fit and data, and what it found. */
        outcome: z.object({ of: z.string(), summary: z.string() }).optional(),
      }),
    )
    .default([]),
});

export type ThemeFile = z.output<typeof schema>;

export const themeFileOf = (db: string) => `${db}.themes.json`;

/** Throws a message that starts with `name`. */
export function parseThemeFile(
  text: string,
  name: string,
  options: ConstructorParameters<typeof UserError>[1],
): ThemeFile {
  const refusal = (cause: string) => new UserError(`${name} ${cause}. Nothing was changed.`, options);
  let json: { format?: unknown } | null;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, "")) as typeof json;
  } catch {
    throw refusal("is not JSON, so it is no file of Aftertaste's themes, or a damaged one");
  }
  if (typeof json?.format === "number" && json.format > THEME_FORMAT)
    throw refusal(
      `was written by a newer Aftertaste (format ${json.format}; this one reads ${THEME_FORMAT})`,
    );
  const { data, error } = schema.safeParse(json);
  if (data) return data;
  throw refusal(
    `is not a file of Aftertaste's themes (${error.issues[0].path.join(".")}: ${error.issues[0].message})`,
  );
}

/** Changes whenever the file does. */
export function themeFileStamp(db: string) {
  const stats = statSync(themeFileOf(db), { throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

export function readThemeFile(db: string): ThemeFile {
  const file = themeFileOf(db);
  if (!themeFileStamp(db)) return { format: THEME_FORMAT, themes: [], checks: [] };
  return parseThemeFile(readFileSync(file, "utf8"), file, { status: 409 });
}
