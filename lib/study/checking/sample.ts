import type { Dataset } from "@/lib/corpus/dataset";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { bitsetOf, hasRow } from "@/lib/corpus/rows";
import { visitTexts } from "@/lib/corpus/words/texts";
import { scramble } from "@/lib/model/words/facts";
import type { Grouping } from "@/lib/study/grouping/group-presets";
import { IN_A, IN_B, membership } from "@/lib/study/grouping/groups";
import { subjectKey, type Subject } from "@/lib/study/subject";

/** A stratum is a group (A, B or neither) by a band of scores: counted, nearly counted, or neither. */
export const GROUPS = 3;
export const BANDS = 3;

/** How the judging is shared among the bands. */
export const BAND_SHARES = [3, 2, 2];

const MOST_A_STRATUM = 150;

/** A review's place in the random order depends on its row and the seed alone, so a refit keeps most of the sample. */
const priorityOf = (row: number, seed: number) =>
  (scramble(row + Math.imul(seed, 0x9e3779b9)) >>> 0) / 2 ** 32;

function draw(dataset: Dataset, subject: Subject, grouping: Grouping, seed: number) {
  const { reviews } = dataset.report.rows;
  const matching = subject.theme?.bitset() ?? bitsetOf(matchesOf(dataset, subject).rows, reviews);
  const near = subject.theme?.fit ? subject.theme.scanned().near : matching;
  const [member, business] = [membership(dataset, grouping), dataset.column("review.business")];
  const stratumOf = (row: number) =>
    BANDS * (member[business[row]] === IN_A ? 0 : member[business[row]] === IN_B ? 1 : 2) +
    (hasRow(matching, row) ? 0 : hasRow(near, row) ? 1 : 2);
  const sizes = Array<number>(GROUPS * BANDS).fill(0);
  for (let row = 1; row <= reviews; row++) sizes[stratumOf(row)]++;
  const rows = sizes.map((): number[] => []);
  for (let row = 1; row <= reviews; row++) {
    const stratum = stratumOf(row);
    if (priorityOf(row, seed) * sizes[stratum] < 2 * MOST_A_STRATUM) rows[stratum].push(row);
  }
  return {
    sizes,
    rows: rows.map((own) =>
      own.sort((a, b) => priorityOf(a, seed) - priorityOf(b, seed)).slice(0, MOST_A_STRATUM),
    ),
  };
}

/** Each stratum's size and its sample, in the order to judge it. A review that holds a sentence the theme learnt from is left out. */
export function sampleToJudge(dataset: Dataset, subject: Subject, grouping: Grouping, seed: number) {
  const { sizes, rows } = dataset.cache.get(
    `sample ${subjectKey(subject)} ${JSON.stringify([grouping, seed])}`,
    () => draw(dataset, subject, grouping, seed),
  );
  const marks = subject.theme?.theme.marks ?? [];
  return sizes.map((size, stratum) => {
    const sample: { row: number; text: string }[] = [];
    visitTexts(
      dataset,
      Uint32Array.from(rows[stratum]),
      (row, text) => marks.some((mark) => text.includes(mark.text)) || sample.push({ row, text }),
    );
    return { size, group: Math.floor(stratum / BANDS), band: stratum % BANDS, sample };
  });
}
