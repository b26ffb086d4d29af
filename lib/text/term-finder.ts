import { fold } from "./fold";
import { fits, type Lexis, type WordPattern } from "./reading/lexis";
import type { Passage, Span } from "./reading/passage";
import {
  END,
  FIRST_HALF,
  FIRST_ID,
  firstUnitOf,
  idAt,
  isEnd,
  SECOND_HALF,
  sentenceAt,
  type Run,
} from "./reading/units";
import { foldTerm, formatTerm, isPhrase, patternsOf, type Term } from "./terms";

export interface FinderOptions {
  caseSensitive?: boolean;
  /** A use does not count when its first word has any of these marks. */
  unless?: number;
  /** Whether uses of this form count. */
  counts?: (form: string) => boolean;
}

interface Target {
  form: number;
  /** A phrase's later words: each one's spellings, and whether a sentence may end before it. */
  rest: { ids: Set<number>; mayFollowEnd: boolean }[];
}

const [SOME_TARGET, A_WORD] = [1, 2];

/** Hears of a use's form, and of the units of its first and last words. */
export type UseVisitor = (form: number, first: number, last: number) => void;

/** Finds terms in units: those of the word stream, or those of a passage. */
export class TermFinder {
  /** A form is the whole word that matched, or the phrase itself, in lower case. */
  readonly forms: string[] = [];
  /** What each unit may start: nothing, SOME_TARGET or A_WORD. Nearly all of a scan is a look-up here. */
  private readonly starts: Uint8Array;
  /** By the spelling of the first word. */
  private readonly targets = new Map<number, Target[]>();
  private readonly unless: number;

  constructor(
    terms: Term[],
    lexis: Lexis,
    { caseSensitive, unless = 0, counts = () => true }: FinderOptions = {},
  ) {
    this.unless = unless;
    this.starts = new Uint8Array(lexis.size < FIRST_HALF ? lexis.size : 0x10000);
    const idsOf = (pattern: WordPattern) => {
      const ids = lexis.spellingsOf({ ...pattern, text: fold(pattern.text) });
      return caseSensitive ? ids.filter((id) => fits(lexis.spelling(id), pattern)) : ids;
    };
    const numbers = new Map<string, number>();
    for (const term of terms) {
      const [first, ...later] = patternsOf(term).map(idsOf);
      const rest = later.map((ids, at) => ({ ids: new Set(ids), mayFollowEnd: term.stops[at] }));
      const phrase = isPhrase(term) ? formatTerm(foldTerm(term)) : undefined;
      for (const id of first) {
        const name = phrase ?? lexis.word(id);
        if (!counts(name)) continue;
        const form = numbers.get(name) ?? this.forms.push(name) - 1;
        numbers.set(name, form);
        const targets = this.targets.get(id) ?? [];
        if (phrase || !targets.some((known) => known.form === form)) targets.push({ form, rest });
        this.targets.set(id, targets);
        this.starts[firstUnitOf(id)] |= phrase || id >= FIRST_HALF ? SOME_TARGET : A_WORD;
      }
    }
  }

  /** The unit of the last word, if the rest of the target follows the word at `at`. Otherwise 0. */
  private follow({ rest }: Target, units: Uint16Array, at: number, to: number): number {
    for (let step = 0; step < rest.length; step++) {
      while (++at < to && (units[at] < FIRST_ID || units[at] >= SECOND_HALF))
        if (isEnd(units[at]) && !rest[step].mayFollowEnd) return 0;
      if (at >= to || !rest[step].ids.has(idAt(units, at))) return 0;
    }
    return at;
  }

  /**
   * The first unit from `at` up to `before` where a use starts, or else `before`. The text ends at `to`. With a
   * visitor, it is told of every use that starts there.
   */
  seek(units: Uint16Array, at: number, before: number, to: number, visit?: UseVisitor): number {
    const { starts, unless } = this;
    for (; at < before; at++) {
      const start = starts[units[at]];
      if (start === 0) continue;
      if (units[at - 1] < END && units[at - 1] & unless) continue;
      if (start & A_WORD && !visit) return at;
      const targets = this.targets.get(idAt(units, at));
      if (!targets) continue;
      let found = false;
      for (let each = 0; each < targets.length; each++) {
        const last = this.follow(targets[each], units, at, to);
        if (last === 0) continue;
        found = true;
        visit?.(targets[each].form, at, last);
      }
      if (found) return at;
    }
    return before;
  }

  isIn({ units, from, to }: Run): boolean {
    return this.seek(units, from, to, to) < to;
  }

  /** Visits every use in a text, in order. */
  visit({ units, from, to }: Run, visit: UseVisitor) {
    for (let at = from; at < to; at++) at = this.seek(units, at, to, to, visit);
  }

  /** For each sentence of a text, whether a use starts in it. */
  inSentences({ units, from, to }: Run): boolean[] {
    const used: boolean[] = [];
    for (let at = from; at < to;) {
      const end = sentenceAt(units, at).to;
      used.push(this.seek(units, at, end, to) < end);
      at = end;
    }
    return used;
  }

  /** Whether a use of these terms and one of the other's start in one sentence. */
  sharesSentence(other: TermFinder, { units, from, to }: Run): boolean {
    for (let at = this.seek(units, from, to, to); at < to; at = this.seek(units, at, to, to)) {
      const sentence = sentenceAt(units, at);
      if (other.seek(units, sentence.from, sentence.to, to) < sentence.to) return true;
      at = sentence.to;
    }
    return false;
  }

  /** Where the uses stand in a passage, with overlapping ones joined, ready to be marked. */
  spansIn({ run, tokens, tokenAt }: Passage): Span[] {
    const spans: Span[] = [];
    this.visit(run, (_, first, last) => {
      const [{ start }, { end }, before] = [tokens[tokenAt[first]], tokens[tokenAt[last]], spans.at(-1)];
      if (before && start < before.end) before.end = Math.max(before.end, end);
      else spans.push({ start, end });
    });
    return spans;
  }
}
