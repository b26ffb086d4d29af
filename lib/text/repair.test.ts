import { expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";
import { repairText } from "./repair";

const garbled = (text) => new TextDecoder("latin1").decode(Buffer.from(text));

it.each([
  ["isn&#39;t &#x1F32E; &#146; fish &amp;amp; chips &eacute;", "isn't 🌮 ’ fish & chips é"],
  ['One<br />two &lt;BR&gt;<b>bold</b> <a href="x">link</a>', "One\ntwo \nbold link"],
  ["isnâ€™t â€œcafÃ©â€ ðŸŒ®", "isn’t “café” 🌮"],
  [garbled(garbled("isn’t")), "isn’t"],
  [garbled("很好吃, борщ"), "很好吃, борщ"],
])("mends %j", (text, expected) => expect(repairText(text)).toBe(expected));

it.each(["R&B; AT&T &nope; &#0;", "<3 <sigh> a<b and c>d <script>", "“CAFÉ” “café…” São Tomé, pâté, naïve"])(
  "leaves %j as it is",
  (text) => expect(repairText(text)).toBe(text),
);

it("is done at ingest, and counted by kind", async () => {
  const texts = ["Wasn&#39;t fresh.<p>Dry.", "Wasnâ€™t fresh &amp; hot.", "Wasn´t fresh."];
  const { ask, dataset } = await ingestRecords({ reviews: texts.map((text) => ({ text })) });
  const notes = dataset.report.notes.filter(({ kind, table }) => kind === "repaired" && table === "reviews");
  expect(notes.map(({ message, count }) => [/entities|tags|decoded/.exec(message)[0], count])).toEqual([
    ["entities", 2],
    ["tags", 1],
    ["decoded", 1],
  ]);
  expect((await ask("authenticity", { terms: "fresh,p,amp", negation: "ignore" })).total.matches).toBe(0);
});
