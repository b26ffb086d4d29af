import { expect, test } from "vitest";
import { terminalProgress } from "./progress";

function shown(isTTY) {
  let [text, time] = ["", 0];
  const progress = terminalProgress({ isTTY, write: (more) => (text += more) }, () => time);
  for (const seconds of [0, 5, 20]) {
    time = seconds * 1000;
    progress({ stage: "Reading", done: seconds * 25e6, total: 2e9, unit: "bytes" });
  }
  time = 80_000;
  progress.end();
  return text;
}

test("without a terminal, progress is a few plain lines", () => {
  expect(shown(false)).toBe("Reading: 25% of 2.0 GB, 25 MB/s, 1 min 0 s left\nReading: done in 1 min 20 s\n");
});

test("a terminal's one line is rewritten", () => {
  expect(shown(true).split("\r\x1b[K").slice(1, 3)).toEqual([
    "Reading: 0% of 2.0 GB",
    "Reading: 6% of 2.0 GB, 25 MB/s, 1 min 15 s left",
  ]);
});
