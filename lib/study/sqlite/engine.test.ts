import { expect, it } from "vitest";
import { ingestRecords } from "@/test/fixture";
import { studySuite } from "@/test/study/suite";

studySuite("SQLite", ingestRecords, { randomLexicons: 200 });

it("refuses a lexicon of more word forms than its limit, naming the term", async () => {
  const text = Array.from({ length: 40_001 }, (_, at) => `e${at}`).join(" ");
  const { ask } = await ingestRecords({ reviews: [{ text }] });
  await expect(ask("authenticity", { terms: "soup,*e*" })).rejects.toThrow(
    '"*e*" takes the lexicon over the limit of 40,000 word forms',
  );
});
