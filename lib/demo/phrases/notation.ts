// Templates are written one a line. "(a|b)" is a choice, and "[a|b~c|d]" a choice from the left in a good
// sentence and from the right in a bad one. "{slot}" is filled from the business, WORDS or SCALES, and
// "{!slot}" from the opposite end of a scale. A line that starts with "+", "=" or "-" is only good, fair or
// bad. Any other serves both good and bad, so a model learns no sentiment from the words of its frame.

export type Mood = "good" | "fair" | "bad";
export type ByMood = Record<Mood, string[]>;

/** Repeats a template that has many wordings, so that each is seen often enough to be learnt. */
function weighted(template: string): string[] {
  const wordings = template.split("|").length + 8 * (template.split("{").length - 1);
  return Array<string>(Math.ceil(wordings / 6)).fill(template);
}

export const lines = (text: string) => text.trim().split(/\s*\n\s*/);

export function byMood(text: string): ByMood {
  const marked = (pattern: RegExp) =>
    lines(text)
      .filter((line) => pattern.test(line))
      .flatMap((line) => weighted(line.replace(/^[-+=] /, "")));
  return { good: marked(/^[^-=]/), fair: marked(/^=/), bad: marked(/^[^+=]/) };
}

/** Words are parted by commas, the commonest first. */
export const list = (text: string) => text.trim().split(/,\s+/);

export const scale = (good: string, bad: string) => ({ good: list(good), bad: list(bad) });
