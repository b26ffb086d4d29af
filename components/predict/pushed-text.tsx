import { Fragment } from "react";
import { NEGATIVE, POSITIVE, shade } from "@/components/charts/colours";
import { Legend } from "@/components/charts/frame/legend";
import { formatDecimal, formatSigned } from "@/components/format";
import type { Explanation, Pushed } from "@/lib/model/rating/explain";

/** A push of this many stars gets the full colour, unless a word pushes further. */
const FULL_PUSH = 0.25;

/** Half strength at most keeps the ink readable, in light and dark. */
const tint = (push: number, full: number) => shade(Math.abs(push) / full / 2, push < 0 ? NEGATIVE : POSITIVE);

function Sentence({
  text,
  sentence,
  full,
}: {
  text: string;
  sentence: Explanation["sentences"][number];
  full: number;
}) {
  const { words, start, end } = sentence;
  const before = (word: Pushed, at: number) => text.slice(at === 0 ? start : words[at - 1].end, word.start);
  return (
    <p className="min-w-0 font-serif text-lg leading-8 wrap-anywhere">
      {words.map((word, at) => (
        <Fragment key={word.start}>
          {before(word, at)}
          <span
            title={`${formatSigned(word.push)} stars`}
            className="rounded-sm py-0.5"
            style={Math.abs(word.push) > full / 20 ? { background: tint(word.push, full) } : undefined}
          >
            {text.slice(word.start, word.end)}
          </span>
        </Fragment>
      ))}
      {text.slice(words[words.length - 1].end, end)}
    </p>
  );
}

export function PushedText({ explanation, expected }: { explanation: Explanation; expected: number }) {
  const { text } = explanation;
  const sentences = explanation.sentences.filter(({ words }) => words.length > 0);
  const full = Math.max(
    FULL_PUSH,
    ...sentences.flatMap(({ words }) => words.map(({ push }) => Math.abs(push))),
  );
  return (
    <section aria-label="Why this rating" className="card">
      <h2 className="font-serif text-xl font-semibold">Why this rating</h2>
      <p className="text-muted mt-1 mb-3 text-sm">
        An average review has {formatDecimal(explanation.start)} stars. These sentences, in stars, lead from
        there to {formatDecimal(expected)}.
      </p>
      <Legend
        items={[
          { label: "Pushes the rating up", colour: tint(1, 1) },
          { label: "Pushes it down", colour: tint(-1, 1) },
        ]}
      />
      <ol>
        {sentences.map((sentence) => (
          <li key={sentence.start} className="grid grid-cols-[3.5rem_1fr] items-baseline border-t py-1.5">
            <span
              className="text-sm font-semibold"
              style={{ color: sentence.push < 0 ? NEGATIVE : POSITIVE }}
            >
              {formatSigned(sentence.push)}
            </span>
            <Sentence text={text} sentence={sentence} full={full} />
          </li>
        ))}
      </ol>
    </section>
  );
}
