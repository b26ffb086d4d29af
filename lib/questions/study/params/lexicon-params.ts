import { z } from "zod";
import { standingOf } from "@/lib/model/themes/standing";
import type { Context } from "@/lib/questions/define";
import { askedTheme } from "@/lib/questions/themes/asked";
import { UserError } from "@/lib/runtime/errors";
import { choice, flag, list } from "@/lib/runtime/params";
import { restaurants, within } from "@/lib/study/grouping/businesses";
import { PRESET_NAMES, PRESETS, SECOND_NAMES, SECOND_PRESETS, type LexiconPreset } from "@/lib/study/presets";
import { subjectOf, type Subject } from "@/lib/study/subject";
import { nameOfPreset, nameOfTerms, nameOfTheme, type Name } from "@/lib/study/wording/naming";
import { lexiconOf, MAX_TERMS, NEGATIONS, splitTerms, type Lexicon } from "@/lib/text/lexicon";
import { foldTerm, formatTerm, parseTerm } from "@/lib/text/terms";
import { selectionOf, venueParams } from "./venue-params";

const termList = (description: string) =>
  list(z.string()).optional().describe(`${description}, separated by commas`);
const negation = choice(NEGATIONS).optional();

export const themeParam = z.string().max(100).optional();

export const lexiconParams = {
  preset: choice(PRESET_NAMES).optional().describe("A ready lexicon; `default` when there are no terms"),
  terms: termList("Words, prefix*, *substring* or phrases"),
  theme: themeParam.describe("A theme's name, in place of a lexicon"),
  exclude: termList("Terms that rule out a whole review"),
  excludeForms: termList("Word forms that do not count as a use"),
  negation: negation.describe("Whether negated uses count"),
  caseSensitive: flag.optional().describe("Match letter case"),
  restaurantsOnly: flag.optional().describe("Count only restaurants' reviews"),
  ...venueParams,
};

export const secondParams = {
  second: choice(SECOND_NAMES).optional().describe("A ready second lexicon"),
  secondTerms: termList("The second lexicon's terms"),
  secondTheme: themeParam.describe("A theme's name, in place of the second lexicon"),
  secondExclude: termList("Terms that rule a review out of the second lexicon"),
  secondExcludeForms: termList("Word forms that do not count for the second lexicon"),
  secondNegation: negation.describe("Whether the second lexicon's negated uses count"),
  secondCaseSensitive: flag.optional().describe("Match letter case in the second lexicon"),
  scope: choice(["review", "sentence"]).default("review").describe("Where the two lexicons must meet"),
};

type LexiconParams = z.output<z.ZodObject<typeof lexiconParams>>;
type SecondParams = Partial<z.output<z.ZodObject<typeof secondParams>>>;
type Edits = Pick<LexiconParams, keyof Lexicon>;

export function readTerms(parameter: string, given: string[] | undefined, caseSensitive: boolean) {
  const typed = given?.flatMap(splitTerms);
  try {
    if (typed && typed.length > MAX_TERMS)
      throw new UserError(`${typed.length} terms are over the limit of ${MAX_TERMS}.`);
    const terms = typed?.map((term) => parseTerm(term, true));
    return terms && [...new Set(terms.map((term) => formatTerm(caseSensitive ? term : foldTerm(term))))];
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${parameter}: ${error.message}`, { parameter }) : error;
  }
}

/** A preset or the reader's terms, with the reader's options on top. */
function resolve(
  preset: LexiconPreset | undefined,
  edits: Edits,
  nameOf: (field: string) => string,
): Lexicon {
  const parameter = nameOf("terms");
  if (preset && edits.terms)
    throw new UserError(`Give ${nameOf("preset")} or ${parameter}, not both.`, { parameter });
  const base = preset?.lexicon ?? lexiconOf([]);
  const caseSensitive = edits.caseSensitive ?? base.caseSensitive;
  const terms = readTerms(parameter, edits.terms, caseSensitive) ?? base.terms;
  if (terms.length === 0)
    throw new UserError(`${parameter}: the lexicon is empty. Give at least one term, such as authentic*.`, {
      parameter,
    });
  return {
    terms,
    exclude: readTerms(nameOf("exclude"), edits.exclude, caseSensitive) ?? base.exclude,
    excludeForms: readTerms(nameOf("excludeForms"), edits.excludeForms, false) ?? [],
    negation: edits.negation ?? base.negation,
    caseSensitive,
  };
}

const ownWords = ({ terms }: Lexicon) =>
  terms.length > 3
    ? `words like “${terms[0]}”`
    : `the words ${terms.map((term) => `“${term}”`).join(" or ")}`;

/** A theme stands alone: the options of a list of words mean nothing for it. */
function themeFor(context: Context, name: string, parameter: string, others: Record<string, unknown>) {
  const clash = Object.keys(others).find((other) => others[other] !== undefined);
  if (clash) throw new UserError(`Give ${parameter} or ${clash}, not both.`, { parameter });
  const matcher = askedTheme(context, name, parameter);
  const named = matcher.theme.name;
  return { lexicon: subjectOf(matcher), label: `words of the “${named}” theme`, name: nameOfTheme(named) };
}

/** What an answer says of how far to trust those of its subjects that are themes. */
export const themesAmong = ({ dataset }: Context, ...subjects: (Subject | undefined)[]) =>
  subjects.flatMap((subject) => (subject?.theme ? standingOf(dataset, subject.theme) : []));

/** The first lexicon, what a sentence calls it, and the reviews under study. */
export function firstOf(context: Context, params: LexiconParams) {
  const { dataset } = context;
  const { theme, terms, exclude, excludeForms, negation, caseSensitive } = params;
  const name = params.preset ?? (terms || theme !== undefined ? undefined : "default");
  const preset = name && PRESETS[name];
  const asWords = (lexicon: Subject) => ({
    lexicon,
    label: preset ? "authenticity language" : ownWords(lexicon),
    name: preset ? nameOfPreset(preset) : nameOfTerms(lexicon.terms),
  });
  const subject =
    theme === undefined
      ? asWords(resolve(preset, params, (field) => field))
      : themeFor(context, theme, "theme", {
          preset: params.preset,
          terms,
          exclude,
          excludeForms,
          negation,
          caseSensitive,
        });
  const restaurantsOnly = params.restaurantsOnly ?? preset?.restaurantsOnly ?? false;
  const selection = selectionOf(context, params);
  return {
    ...subject,
    restaurantsOnly,
    selection: restaurantsOnly ? within(selection, restaurants(dataset)) : selection,
  };
}

export const asksForSecond = (params: SecondParams) =>
  params.second !== undefined || params.secondTerms !== undefined || params.secondTheme !== undefined;

export function secondOf(
  context: Context,
  params: SecondParams,
): { lexicon: Subject; label: string; name: Name } {
  const {
    secondTheme,
    second,
    secondTerms,
    secondExclude,
    secondExcludeForms,
    secondNegation,
    secondCaseSensitive,
  } = params;
  if (secondTheme !== undefined)
    return themeFor(context, secondTheme, "secondTheme", {
      second,
      secondTerms,
      secondExclude,
      secondExcludeForms,
      secondNegation,
      secondCaseSensitive,
    });
  const name = params.second ?? (params.secondTerms ? undefined : "low-standards");
  const edits = {
    terms: params.secondTerms,
    exclude: params.secondExclude,
    excludeForms: params.secondExcludeForms,
    negation: params.secondNegation,
    caseSensitive: params.secondCaseSensitive,
  };
  const nameOf = (field: string) =>
    field === "preset" ? "second" : `second${field[0].toUpperCase()}${field.slice(1)}`;
  const lexicon = resolve(name && SECOND_PRESETS[name], edits, nameOf);
  const called = name ? nameOfPreset(SECOND_PRESETS[name]) : nameOfTerms(lexicon.terms);
  return {
    lexicon,
    label: `words like ${called.words.replace(/ or (the like|\d+ other terms)$/, "")}`,
    name: called,
  };
}
