import type { Bind } from "@/lib/spark/connect/protocol";
import type { Lexicon } from "@/lib/text/lexicon";
import {
  APOSTROPHES,
  CONTRACTIONS,
  LETTER,
  SENTENCE_ENDS,
  TITLES,
  UNSPACED_RANGES,
  WITHIN_CLAUSE,
  WORD,
} from "@/lib/text/reading/grammar";
import {
  ALTERNATIVE,
  CLOSES,
  DENIES,
  DENIES_ONE,
  MAX_COVERED,
  PAIR_ROLES,
  PLAIN,
  REACH,
  ROLES,
  TURNS,
} from "@/lib/text/reading/negation";
import { plainSql } from "./folding";
import { lookUp, mapPieces, replacing, using } from "./sql";

// The reader of lib/text as SQL, from the same patterns and lists. It leaves a text as its words' spellings with one
// character between them: a line feed ends a sentence, a comma is a pause, a tab follows "no" or "not", and any
// other gap is a space.

export const GAPS = " \t,\n\r";

/** Sure ends of sentences, at which a text can be cut and each part read alone. A carriage return joins the parts again. */
const CUTS = "[!?\n]|\\.(?<=[a-z]{3}\\.) ";

/** Stripping accents turns these two spaces into others, so no text holds one of its own. */
export const NEGATED_MARK = "\u2000";
export const USE_MARK = "\u2001";
const [OPEN, CLOSE] = [NEGATED_MARK, USE_MARK];

/** One class, which Java repeats without recursion. */
const JAVA_LETTER = `[\\w\\p{L}\\p{N}&&[^ʼ${UNSPACED_RANGES}]]`;

const BARE_CONTRACTION = CONTRACTIONS.map((each) => each.replace(/'(.+)/, `(?=$1(?![^${GAPS}]))`)).join("|");

const STEPS: [string, string][] = [
  [WORD.replaceAll(LETTER, JAVA_LETTER), `${OPEN}$0${CLOSE}`],
  [`\\.(?=${OPEN}[0-9])`, ","],
  [`\\A[^${OPEN}]*+${OPEN}?`, ""],
  [`${CLOSE}(?<=[nN][oO][tT]?${CLOSE}) ${OPEN}`, "\t"],
  [`${CLOSE}(?:-|[${WITHIN_CLAUSE}]*+)${OPEN}`, " "],
  [`${CLOSE}[^${OPEN}.${SENTENCE_ENDS}]*+${OPEN}`, ","],
  [`${CLOSE}[^${OPEN}]*+${OPEN}?`, "\n"],
  ["(?<=[:;=])['-]", ""],
  [`[${APOSTROPHES}]`, "'"],
  [`(?i)(?<![^${GAPS}])(?=[a-z])(?:${BARE_CONTRACTION})`, "$0'"],
];

/** `markNegated`, for the words of one clause. */
function markedClause(clause: string, bind: Bind): string {
  const state = (text: string, before: string, reach: string, left: string) =>
    `named_struct('text', ${text}, 'before', ${before}, 'reach', ${reach}, 'cover', ${left})`;
  const role = `CAST(coalesce(${lookUp(PAIR_ROLES, "concat(s.before, ' ', lower(word))", bind)}, ${lookUp(ROLES, "lower(word)", bind)}, '${PLAIN}') AS INT)`;
  const reach = `if(role = ${ALTERNATIVE}, greatest(s.reach, 1), s.reach)`;
  const covered = `(s.cover > 0 AND role != ${CLOSES} AND ${reach} > 0)`;
  const next = state(
    `concat(s.text, if(s.before = '', '', ' '), if(${covered}, ${bind(NEGATED_MARK)}, ''), word)`,
    "lower(word)",
    `CASE role WHEN ${DENIES} THEN ${REACH[DENIES]} WHEN ${DENIES_ONE} THEN ${REACH[DENIES_ONE]} ELSE ${reach} - if(role = ${PLAIN}, 1, 0) END`,
    `CASE WHEN role IN (${DENIES}, ${DENIES_ONE}) THEN ${MAX_COVERED} WHEN ${covered} AND role != ${TURNS} THEN s.cover - 1 ELSE 0 END`,
  );
  return `aggregate(split(${clause}, ${bind("[ \t]")}), ${state("''", "''", "0", "0")}, (s, word) -> ${using(role, "role", () => next)}, s -> s.text)`;
}

const negators = [...ROLES, ...PAIR_ROLES].flatMap(([words, role]) =>
  role === DENIES || role === DENIES_ONE ? words : [],
);
const MAY_DENY = `(?i)(?<![^${GAPS}])(?:${negators.join("|").replaceAll(" ", "[ \t]")})[ \t]`;

function read(text: string, { caseSensitive, negation }: Lexicon, bind: Bind): string {
  const title = `\\.(?<=(?<!${JAVA_LETTER})(?:${TITLES.join("|")})\\.)`;
  const cased = replacing(plainSql(text, true, bind), [[title, ","]], bind);
  const words = replacing(
    caseSensitive ? cased : using(cased, "cased", (own) => plainSql(own, false, bind)),
    STEPS,
    bind,
  );
  if (negation === "count") return words;
  if (negation === "ignore-adjacent") return replacing(words, [["\t", `\t${NEGATED_MARK}`]], bind);
  const mark = (clause: string) =>
    `if(${clause} RLIKE ${bind(MAY_DENY)}, ${markedClause(clause, bind)}, ${clause})`;
  return mapPieces(words, "[^,\n]++|[,\n]", mark, bind);
}

/**
 * SQL for a review's words, with a mark before each one that the lexicon's rule of negation leaves out. Reading is
 * slow, so a part of the text in which the pattern `needed` finds nothing is left empty.
 */
export function wordsSql(lexicon: Lexicon, needed: string, bind: Bind): string {
  const wanted = `${plainSql("part", lexicon.caseSensitive, bind)} RLIKE ${bind(needed)}`;
  const parts = `transform(split(text, ${bind(CUTS)}), part -> if(${wanted}, ${read("part", lexicon, bind)}, ''))`;
  return `array_join(${parts}, ${bind("\r")})`;
}
