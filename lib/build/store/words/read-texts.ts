import { randomUUID } from "node:crypto";
import { Growing } from "@/lib/build/store/growing";
import { toBlob } from "@/lib/corpus/dataset";
import { Reader } from "@/lib/text/reading/reader";

/** A batch of texts, read on any thread. Its ids are places in its own list of spellings. */
export interface ReadTexts {
  /** As one block of UTF-16, which crosses threads far faster than its thousands of strings. */
  spellings: Uint8Array;
  spellingStarts: Uint32Array;
  /** Names the lexis that read it, and gives each spelling's id there. The store need not look one up twice. */
  lexis: string;
  readerIds: Uint32Array;
  ids: Uint32Array;
  marks: Uint8Array;
  /** Where each text's words end. */
  ends: Uint32Array;
}

export const spellingAt = ({ spellings, spellingStarts: starts }: ReadTexts, place: number) =>
  toBlob(spellings).toString("utf16le", 2 * starts[place], 2 * starts[place + 1]);

const reader = new Reader();
let lexis = randomUUID();

/** By the reader's id: one more than the spelling's place in the batch, or 0. */
const places = new Growing(Uint32Array);
const [ids, marks] = [new Growing(Uint32Array), new Growing(Uint8Array)];

export function readTexts(texts: string[]): ReadTexts {
  if (reader.rest()) lexis = randomUUID();
  let end = 0;
  const ends = Uint32Array.from(texts, (text) => {
    const reading = reader.read(text);
    ids.roomFor(end + reading.count).set(reading.ids.subarray(0, reading.count), end);
    marks.roomFor(end + reading.count).set(reading.marks.subarray(0, reading.count), end);
    return (end += reading.count);
  });
  const own = ids.values.slice(0, end);
  const placeOf = places.upTo(reader.lexis.size);
  const met: number[] = [];
  for (let at = 0; at < own.length; at++) own[at] = (placeOf[own[at]] ||= met.push(own[at])) - 1;
  for (const id of met) placeOf[id] = 0;
  const spellings = met.map((id) => reader.lexis.spelling(id));
  const spellingStarts = new Uint32Array(met.length + 1);
  spellings.forEach(({ length }, at) => (spellingStarts[at + 1] = spellingStarts[at] + length));
  return {
    lexis,
    readerIds: new Uint32Array(met),
    spellings: Buffer.from(spellings.join(""), "utf16le"),
    spellingStarts,
    ids: own,
    marks: marks.values.slice(0, end),
    ends,
  };
}
