import { BrokenFile } from "@/lib/formats/batch";
import type { Member } from "@/lib/formats/read/packed/zip";
import { MAX_SHARED_BYTES, megabytes, SAVE_AS_CSV } from "./limits";
import { CellText, isStringText, visit } from "./xml";

/** The texts that cells refer to by number. Any cell may want any of them, so all stay in memory. */
export interface SharedStrings {
  count: number;
  bytes: number;
  sizeOf(index: number): number;
  at(index: number): string;
}

export async function readSharedStrings(part?: Member): Promise<SharedStrings> {
  const size = part?.size ?? 0;
  if (size > MAX_SHARED_BYTES) {
    throw new BrokenFile(
      `the workbook's shared text is over the limit of ${megabytes(MAX_SHARED_BYTES)}, ${SAVE_AS_CSV}`,
    );
  }
  // Neither can outgrow the XML, and pages that are never written take no memory.
  const texts = Buffer.allocUnsafeSlow(size);
  const starts = new Uint32Array(Math.floor(size / "<si/>".length) + 1);
  const text = new CellText();
  let count = 0;
  if (part) {
    await visit(part, {
      open() {},
      text: (piece, element, parent) => void (isStringText(element, parent) && text.add(piece)),
      close(name) {
        if (name !== "si") return;
        const start = starts[count];
        starts[++count] = start + texts.write(text.take(), start);
      },
    });
  }
  return {
    count,
    bytes: starts[count],
    sizeOf: (index) => starts[index + 1] - starts[index],
    at: (index) => texts.toString("utf8", starts[index], starts[index + 1]),
  };
}
