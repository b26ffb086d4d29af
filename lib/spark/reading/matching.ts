import type { Bind } from "@/lib/spark/connect/protocol";
import type { ReviewSet } from "@/lib/study/tally";
import { lexiconKey, lexiconOf, type Lexicon } from "@/lib/text/lexicon";
import { plainSql } from "./folding";
import { patternsOf } from "./patterns";
import { USE_MARK, wordsSql } from "./words";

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

/** Writes `usesFinder` as SQL. However many sets use a lexicon, it is matched once for each review. */
export class Matching {
  /** A column may use those of the layers before its own. */
  private readonly layers: Record<"plain" | "words" | "matches" | "sentences", string[]> = {
    plain: [],
    words: [],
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

  /** Looking for the stems first spares most reviews the reading, which costs far more. */
  private words(lexicon: Lexicon) {
    return this.column("words", lexiconKey(lexicon), () => {
      const { stems, needed } = patternsOf(lexicon);
      const hopeful = either(stems.map((stem) => `contains(${this.plain(lexicon)}, ${this.bind(stem)})`));
      return `if(${hopeful}, ${wordsSql(lexicon, needed, this.bind)}, '')`;
    });
  }

  private uses(lexicon: Lexicon, form?: string) {
    return `(${this.words(lexicon)} RLIKE ${this.bind(patternsOf(lexicon, form).any)})`;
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
      const flagged = `regexp_replace(${this.words(lexicon)}, ${this.bind(patternsOf(lexicon).any)}, ${this.bind(USE_MARK)})`;
      const numbered = `(sentence, place) -> if(contains(sentence, ${this.bind(USE_MARK)}), number * ${2 ** 32} + place, -1)`;
      const ofPart = `(part, number) -> array_remove(transform(split(part, ${this.bind("\n")}), ${numbered}), -1)`;
      return `if(${this.matches(lexicon)}, flatten(transform(split(${flagged}, ${this.bind("\r")}), ${ofPart})), NULL)`;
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
    const text = this.words(lexicon);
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
    const forms = `array_distinct(concat(${[...lists, none].join(", ")}))`;
    return `if(${this.matches(lexicon)}, ${forms}, ${none})`;
  }

  /** The reviews with the columns that the expressions written so far need. */
  over(reviews: string): string {
    return Object.values(this.layers).reduce(
      (inner, columns) => `(SELECT ${["*", ...columns].join(", ")} FROM ${inner})`,
      reviews,
    );
  }
}
