import type { Bind } from "@/lib/spark/connect/protocol";
import type { ReviewSet } from "@/lib/study/tally";
import { lexiconKey, lexiconOf, negationRule, type Lexicon } from "@/lib/text/lexicon";
import { plainSql } from "./folding";
import {
  ADJACENT_GAP,
  CLAUSE_GAP,
  NEGATED_MARK,
  patternsOf,
  SENTENCE_END_PATTERN,
  USE_MARK,
} from "./patterns";

/** The reviews in `within` and in none of `outside`; with a form, only those that match through it. */
export interface Subset {
  within: ReviewSet;
  outside?: ReviewSet[];
  form?: string;
}

/** Nested as a balanced tree, since Spark walks expressions by recursion. */
function either(conditions: string[]): string {
  if (conditions.length < 2) return conditions[0] ?? "false";
  const half = conditions.length >> 1;
  return `(${either(conditions.slice(0, half))} OR ${either(conditions.slice(half))})`;
}

/** Writes `matcherOf` as SQL. However many sets use a lexicon, it is matched once for each review. */
export class Matching {
  /** A column may use those of the layers before its own. */
  private readonly layers: Record<"plain" | "matches" | "sentences", string[]> = {
    plain: [],
    matches: [],
    sentences: [],
  };
  private readonly names = new Map<string, string>();

  constructor(private readonly bind: Bind) {}

  private column(layer: keyof Matching["layers"], key: string, write: () => string): string {
    const known = this.names.get(`${layer} ${key}`);
    if (known) return known;
    const sql = write();
    const name = `${layer}_${this.layers[layer].length}`;
    this.layers[layer].push(`${sql} AS ${name}`);
    this.names.set(`${layer} ${key}`, name);
    return name;
  }

  private plain({ caseSensitive }: Lexicon) {
    return this.column("plain", String(caseSensitive), () => plainSql("text", caseSensitive, this.bind));
  }

  /** Puts a mark before each negated word, which keeps the patterns from starting there. */
  private marked(lexicon: Lexicon, plain = this.plain(lexicon)) {
    const rule = negationRule(lexicon);
    const mark = (text: string, gap: string) =>
      `regexp_replace(${text}, ${this.bind(gap)}, ${this.bind(NEGATED_MARK)})`;
    if (rule === "clause") return `reverse(${mark(`reverse(${plain})`, CLAUSE_GAP)})`;
    return rule === "adjacent" ? mark(plain, ADJACENT_GAP) : plain;
  }

  /** Looking for the stems first spares most reviews the patterns, which cost far more. */
  private uses(lexicon: Lexicon, form?: string) {
    const { any, stems } = patternsOf(lexicon, form);
    const hopeful = either(stems.map((stem) => `contains(${this.plain(lexicon)}, ${this.bind(stem)})`));
    return `(${hopeful} AND ${this.marked(lexicon)} RLIKE ${this.bind(any)})`;
  }

  private matches(lexicon: Lexicon) {
    const { exclude, caseSensitive } = lexicon;
    return this.column("matches", lexiconKey(lexicon), () =>
      exclude.length === 0
        ? this.uses(lexicon)
        : `${this.uses(lexicon)} AND NOT ${this.uses(lexiconOf(exclude, { caseSensitive }))}`,
    );
  }

  /** The numbers of the sentences in which a use starts. */
  private sentences(lexicon: Lexicon) {
    return this.column("sentences", lexiconKey(lexicon), () => {
      const ended = `regexp_replace(text, ${this.bind(SENTENCE_END_PATTERN)}, '!')`;
      const text = this.marked(lexicon, plainSql(ended, lexicon.caseSensitive, this.bind));
      const flagged = `regexp_replace(${text}, ${this.bind(patternsOf(lexicon).any)}, ${this.bind(USE_MARK)})`;
      const numbered = `(sentence, place) -> if(contains(sentence, ${this.bind(USE_MARK)}), place, -1)`;
      return `if(${this.matches(lexicon)}, array_remove(transform(split(${flagged}, '!'), ${numbered}), -1), NULL)`;
    });
  }

  private inSet({ first, second, sameSentence }: ReviewSet) {
    const conditions = [first, second].flatMap((lexicon) => (lexicon ? this.matches(lexicon) : []));
    if (first && second && sameSentence)
      conditions.push(`arrays_overlap(${this.sentences(first)}, ${this.sentences(second)})`);
    return `(${conditions.join(" AND ") || "true"})`;
  }

  /** A condition on the rows of `over`. */
  holds({ within, outside = [], form }: Subset): string {
    const through = form !== undefined && within.first ? [this.uses(within.first, form)] : [];
    return [this.inSet(within), ...outside.map((set) => `NOT ${this.inSet(set)}`), ...through].join(" AND ");
  }

  /** The distinct forms through which a row of `over` matches, as an array. */
  forms(lexicon: Lexicon): string {
    const { word, phrases } = patternsOf(lexicon);
    const text = this.marked(lexicon);
    const lists = phrases.map(
      ({ form, pattern }) => `if(${text} RLIKE ${this.bind(pattern)}, array(${this.bind(form)}), array())`,
    );
    if (word) {
      const words = `regexp_extract_all(${text}, ${this.bind(word)}, 0)`;
      lists.push(
        lexicon.caseSensitive ? `transform(${words}, word -> ${plainSql("word", false, this.bind)})` : words,
      );
    }
    const none = "CAST(array() AS ARRAY<STRING>)";
    return `if(${this.matches(lexicon)}, array_distinct(concat(${[...lists, none].join(", ")})), ${none})`;
  }

  /** The reviews with the columns that the expressions written so far need. */
  over(reviews: string): string {
    return Object.values(this.layers).reduce(
      (inner, columns) => `(SELECT ${["*", ...columns].join(", ")} FROM ${inner})`,
      reviews,
    );
  }
}
