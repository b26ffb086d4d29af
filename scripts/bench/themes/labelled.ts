import { readFileSync } from "node:fs";
import type { Aspect } from "@/lib/model/themes/theme";
import type { Side } from "@/lib/taxonomy/sides";
import { repairText } from "@/lib/text/repair";

export type Label = `${Aspect} ${Side}`;

/** A text, what people saw in it, and the aspects that nobody judged. */
export interface Labelled {
  text: string;
  labels: Label[];
  unjudged?: Aspect[];
}

const SIDE_OF: Record<string, Side | undefined> = { positive: "praise", negative: "complaint" };

function aspectOf(category: string): Aspect | undefined {
  if (category.endsWith("#PRICES")) return "price";
  return (["food", "service", "ambience"] as const).find((aspect) =>
    category.startsWith(aspect.toUpperCase()),
  );
}

export function readSemEval(file: string): Labelled[] {
  return [...readFileSync(file, "utf8").matchAll(/<text>([^]*?)<\/text>([^]*?)<\/sentence>/g)].map(
    ([, text, opinions]) => ({
      text: repairText(text),
      labels: [...opinions.matchAll(/category="([^"]*)" polarity="([^"]*)"/g)].flatMap(
        ([, category, polarity]): Label[] => {
          const [aspect, side] = [aspectOf(category), SIDE_OF[polarity]];
          return aspect && side ? [`${aspect} ${side}`] : [];
        },
      ),
    }),
  );
}

export function readCebab(file: string): Labelled[] {
  const aspects = ["food", "service"] as const;
  return readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => {
      const record = JSON.parse(line) as { text: string; food: string | null; service: string | null };
      return {
        text: record.text,
        labels: aspects.flatMap((aspect): Label[] => {
          const side = SIDE_OF[record[aspect]?.toLowerCase() ?? ""];
          return side ? [`${aspect} ${side}`] : [];
        }),
        unjudged: aspects.filter((aspect) => record[aspect] === null),
      };
    });
}

export function scoresOf(all: Labelled[], label: Label, says: (at: number) => boolean) {
  const judged = [...all.keys()].filter(
    (at) => !all[at].unjudged?.some((aspect) => label.startsWith(aspect)),
  );
  const [said, truth] = [judged.filter(says), judged.filter((at) => all[at].labels.includes(label))];
  const right = said.filter((at) => all[at].labels.includes(label)).length;
  return {
    precision: right / said.length || 0,
    recall: right / truth.length,
    f1: (2 * right) / (said.length + truth.length),
  };
}
