import { negatedStarts, type NegationRule } from "./negation";
import { fold, isAscii, stripAccents, type Span } from "./words";

/** A text prepared for finding terms: without accents, and in lower case unless case matters. */
export class Passage {
  readonly ascii: boolean;
  readonly plain: string;
  private readonly negated: Partial<Record<NegationRule, number[]>> = {};
  private offsets?: number[];

  constructor(
    readonly text: string,
    readonly keepsCase = false,
  ) {
    this.plain = keepsCase ? stripAccents(text) : fold(text);
    this.ascii = isAscii(text);
  }

  /** Whether the word at this offset of `plain` is negated. */
  isNegated(start: number, rule: NegationRule): boolean {
    this.negated[rule] ??= negatedStarts(this.keepsCase ? fold(this.text) : this.plain, this.ascii, rule);
    return this.negated[rule].includes(start);
  }

  /** From offsets in `plain` to offsets in `text`, which differ where accents were separate marks. */
  inText({ start, end }: Span): Span {
    if (this.ascii) return { start, end };
    if (!this.offsets) {
      const offsets: number[] = (this.offsets = []);
      let at = 0;
      for (const character of this.text) {
        const kept = character.charCodeAt(0) < 128 ? 1 : stripAccents(character).length;
        for (let units = 0; units < kept; units++) offsets.push(at);
        at += character.length;
      }
      offsets.push(at);
    }
    return { start: this.offsets[start], end: this.offsets[end] };
  }
}
