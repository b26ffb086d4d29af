import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ingest } from "@/lib/build/ingest/ingest";
import { train } from "@/lib/build/train/train";
import { writeDemo } from "@/lib/demo/demo";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import { examplesOf } from "@/lib/model/themes/examples";
import { matcherOf, themeNamed } from "@/lib/model/themes/library";
import { ask as askSource } from "@/lib/questions/ask";
import { localSource } from "@/lib/questions/source";
import { aftertaste, startServer } from "@/test/command";
import { ingestRecords, openFixture, temporaryFolder, writeRecords } from "@/test/fixture";

const MIXED =
  "Wonderful food, the best in town! We loved every bite. The waiter was terribly rude and arrogant.";

let files, db, ask, dataset;
beforeAll(async () => {
  const extra = writeRecords({ reviews: [{ review_id: "mixed", stars: 5, text: MIXED, synthetic: true }] });
  files = [...writeDemo({ out: temporaryFolder(), reviews: 8000 }), ...extra];
  db = join(temporaryFolder(), "themes.db");
  await ingest({ paths: files, db });
  await train({ db });
  ({ ask, dataset } = openFixture(db));
});

const marked = ({ text, matches }) => matches.map(({ start, end }) => text.slice(start, end));
const saved = () => JSON.parse(readFileSync(`${db}.themes.json`, "utf8"));

describe("built-in themes", () => {
  test("have names of their own, and keep the business page's", async () => {
    const { rows } = await ask("themes");
    expect(new Set(rows.map(({ name }) => name.toLowerCase())).size).toBe(rows.length);
    expect(rows).toContainEqual(
      expect.objectContaining({ name: "Long waits", aspect: "service", side: "complaint", learnt: true }),
    );
    expect((await ask("reviews", { theme: "complaint:Cleanliness" })).themes[0].name).toBe(
      "Poor cleanliness",
    );
  });

  test("count a complaint inside a five-star review, and mark its sentence", async () => {
    const { rows } = await ask("reviews", { theme: "Rude staff", stars: 5, q: "arrogant terribly" });
    expect(marked(rows.find(({ id }) => id === "mixed"))).toEqual([
      "The waiter was terribly rude and arrogant.",
    ]);
  });

  test("say what a pasted text praises and complains about", async () => {
    const [{ themes }] = (await ask("predict", { text: MIXED, themes: true })).predictions;
    expect(themes).toContainEqual({ name: "Rude staff", aspect: "service", side: "complaint" });
    expect(themes).toContainEqual({ name: "Good food", aspect: "food", side: "praise" });
    expect(themes.filter(({ aspect, side }) => aspect === "food" && side === "complaint")).toEqual([]);
  });

  test("match the same reviews when stored, when scanned and when each text is read afresh", async () => {
    const texts = dataset.sqlite.prepare("SELECT text FROM reviews WHERE row <= 400").pluck().all();
    const { predictions } = await ask("predict", { texts, themes: true });
    for (const theme of BUILT_IN) {
      const matcher = matcherOf(dataset, theme);
      expect(matcher.bitset(), theme.name).toEqual(matcher.scanned().matching);
      if (!theme.side) continue;
      const afresh = predictions.flatMap(({ themes }, at) =>
        themes.some(({ name }) => name === theme.name) ? at + 1 : [],
      );
      expect(
        [...matcher.rows()].filter((row) => row <= 400),
        theme.name,
      ).toEqual(afresh);
    }
  });

  test("of the study give no weight to a cuisine or a dish, and none to a denied word", async () => {
    const named = ["mexican", "thai", "italian", "taco", "pho", "lasagna", "biryani", "gyro"];
    for (const name of ["authentic", "cheap", "plain", "dirty", "elegant", "exotic"]) {
      const { drivers } = await ask("theme", { name });
      expect(drivers.filter(({ word }) => named.includes(word))).toEqual([]);
    }
    const denied = await ask("reviews", { q: '"not authentic"' });
    expect(denied.total).toBeGreaterThan(3);
    expect((await ask("reviews", { q: '"not authentic"', theme: "authentic" })).total).toBeLessThan(
      denied.total / 2,
    );
  });
});

test("similar words come nearest first, with the counts that search gives", async () => {
  const { rows } = await ask("similar-words", { terms: "bland", limit: 20 });
  expect(rows.map(({ word }) => word)).toEqual(expect.arrayContaining(["watery", "tasteless"]));
  expect(rows.map(({ similarity }) => similarity)).toEqual(
    rows.map(({ similarity }) => similarity).sort((a, b) => b - a),
  );
  expect(rows[0].reviews).toBe((await ask("reviews", { q: rows[0].word })).total);
});

describe("a theme in the study", () => {
  test("has one count in the rates, the evidence and search, and says that it is an estimate", async () => {
    const { total, themes, methods } = await ask("authenticity", { theme: "cheap" });
    expect((await ask("authenticity-evidence", { theme: "cheap" })).total).toBe(total.matches);
    expect((await ask("reviews", { theme: "cheap" })).total).toBe(total.matches);
    expect(themes).toMatchObject([
      { name: "cheap", checked: false, note: expect.stringContaining("estimates") },
    ]);
    expect(methods).toContain('the theme "cheap"');
  });

  test("meets a lexicon in one sentence where the marks on screen overlap", async () => {
    const pair = { theme: "authentic", secondTerms: "cheap,simple,dirty", show: "both", limit: 1000 };
    const { rows } = await ask("authenticity-evidence", pair);
    const overlapping = rows.filter(({ matches, secondMatches }) =>
      matches.some(({ start, end }) => secondMatches.some((use) => use.start >= start && use.start < end)),
    );
    expect(overlapping.length).toBeGreaterThan(10);
    expect(overlapping.length).toBeLessThan(rows.length);
    expect((await ask("authenticity-evidence", { ...pair, scope: "sentence" })).total).toBe(
      overlapping.length,
    );
  });

  test("runs the test, its words and the robustness chart", async () => {
    const asked = { theme: "authentic", secondTheme: "cheap" };
    const { careful } = await ask("authenticity-test", asked);
    const { rows } = await ask("authenticity-robustness", asked);
    const own = rows.find(
      (row) =>
        [row.preset, row.second, row.groups, row.scope].join() ===
        "theme:authentic,theme:cheap,default,review",
    );
    expect(own.estimate).toBeCloseTo(careful.adjusted.estimate, 2);
    expect((await ask("authenticity-words", { theme: "authentic" })).rows.length).toBeGreaterThan(0);
  });

  test.each([
    ["authenticity", { theme: "spooky" }, /no theme named "spooky"/],
    ["authenticity", { secondTheme: "" }, /secondTheme: there is no theme/],
    ["authenticity", { theme: "cheap", terms: "soup" }, /theme or terms, not both/],
    ["similar-words", { terms: "zzxqy" }, /"zzxqy"/],
    ["similar-words", { terms: "," }, /is empty/],
    ["theme-save", { name: "A", words: " " }, /words: is empty/],
    ["theme-save", { name: "A", words: "soup, zzxqy" }, /no review uses "zzxqy"/],
    ["theme-save", { name: "CHEAP", words: "soup" }, /already a theme/],
    ["theme-mark", { name: "cheap", text: "Soup.", yes: true }, /built in/],
    ["theme-import", { content: "{" }, /not JSON/],
    ["theme-import", { content: '{"format": 2}' }, /newer Aftertaste/],
  ])("%s refuses %j", async (name, input, message) => {
    await expect(ask(name, input)).rejects.toMatchObject({
      status: 400,
      message: expect.stringMatching(message),
    });
  });

  test("is refused on Spark, with the reason", async () => {
    const source = { ...localSource(dataset), cluster: { reviews: 1 } };
    for (const [name, input] of [
      ["authenticity", { theme: "cheap" }],
      ["themes", {}],
    ])
      await expect(askSource(source, name, input)).rejects.toMatchObject({
        status: 409,
        message: expect.stringContaining("word stream"),
      });
  });
});

describe("the reader's own theme", () => {
  const isOfParking = (text) => /\b(park(ing|ed)|valet|garage|meters?)\b/i.test(text);

  test("learns from its marks", async () => {
    await ask("theme-save", { name: "Cars", words: "parking" });
    const precision = async () => {
      const { rows } = await ask("reviews", { theme: "Cars", limit: 1000 });
      return rows.filter((row) => marked(row).some(isOfParking)).length / rows.length;
    };
    const before = await precision();
    for (let round = 0; round < 5; round++)
      for (const { text } of (await ask("theme", { name: "cars" })).unsure)
        await ask("theme-mark", { name: "Cars", text, yes: isOfParking(text) });
    expect(saved().themes[0].marks).toHaveLength(40);
    expect(await precision()).toBeGreaterThanOrEqual(Math.min(before + 0.03, 0.97));
  });

  test("is counted in a sample on its own page when the reviews are many", () => {
    const matcher = matcherOf(dataset, themeNamed(dataset, "Cars"));
    const all = [...matcher.rows()];
    expect(examplesOf(dataset, matcher)).toMatchObject({
      matches: all.length,
      reviews: 8001,
      sampled: false,
    });
    // Two runs of 1,000, from the start and from the middle.
    const sampled = examplesOf(dataset, matcher, { from: 8000, reviews: 2000, run: 1000 });
    const matches = all.filter((row) => row <= 1000 || (row > 4000 && row <= 5000)).length;
    expect(matches).toBeGreaterThan(0);
    expect(sampled).toMatchObject({ matches, reviews: 2000, sampled: true });
    expect(sampled.found).toHaveLength(8);
  });

  test("can start from a sentence", async () => {
    await ask("theme-save", { name: "Diets", examples: "They have vegan and gluten free things." });
    expect(await ask("theme", { name: "Diets" })).toMatchObject({
      learnt: true,
      words: expect.arrayContaining(["vegan"]),
      marks: [{ yes: true }],
    });
  });

  test("is checked on reviews apart from its marks, and the corrected rate holds the truth", async () => {
    const marks = saved().themes[0].marks;
    for (
      let check = await ask("theme-check", { theme: "Cars" });
      check.judged < check.goal;
      check = await ask("theme-check", { theme: "Cars" })
    ) {
      for (const { review, text } of check.next) {
        expect(marks.filter((mark) => text.includes(mark.text))).toEqual([]);
        await ask("theme-judge", { theme: "Cars", review, yes: isOfParking(text) });
      }
    }
    const texts = dataset.sqlite.prepare("SELECT text FROM reviews").pluck().all();
    const truth = texts.filter(isOfParking).length / texts.length;
    const { rate, groups } = (await ask("theme-check", { theme: "Cars" })).result;
    expect([rate.low <= truth, truth <= rate.high, groups.length]).toEqual([true, true, 2]);
    expect(saved().themes[0].marks).toEqual(marks);
    expect((await ask("authenticity", { theme: "Cars" })).themes).toMatchObject([
      { checked: true, note: expect.stringContaining("Corrected") },
    ]);
  });

  test("is kept whole when many marks come at once from two programs", async () => {
    const server = await startServer(["serve", "--db", db]);
    const post = (text, headers) =>
      server.get("/api/query/theme-mark", {
        method: "POST",
        headers,
        body: JSON.stringify({ name: "Diets", text, yes: false }),
      });
    const command = aftertaste([
      "query",
      "theme-mark",
      "--name",
      "Diets",
      "--text",
      "From the command.",
      "--yes",
      "false",
      "--db",
      db,
    ]);
    const answers = await Promise.all(Array.from({ length: 12 }, (_, at) => post(`Sentence ${at}.`)));
    expect([(await command).status, ...new Set(answers.map(({ status }) => status))]).toEqual([0, 200]);
    for (const headers of [
      { origin: "http://elsewhere.test" },
      { "sec-fetch-site": "cross-site" },
      { origin: "null" },
    ])
      expect((await post("Foreign.", headers)).status).toBe(403);
    expect((await post("At home.", { origin: server.origin })).status).toBe(200);
    const reading = {
      method: "POST",
      headers: { origin: "http://elsewhere.test" },
      body: '{"text": "Good."}',
    };
    expect((await fetch(`${server.origin}/api/predict`, reading)).status).toBe(403);
    expect(saved().themes[1].marks).toHaveLength(15);
    server.stop();
    expect(readdirSync(dirname(db)).sort()).toEqual(["themes.db", "themes.db.themes.json"]);
  });

  test("goes by export and import to a database too small to learn from, where it counts its words and says so", async () => {
    const small = await ingestRecords({
      reviews: ["Easy parking.", "No parking.", "Valet only."].map((text) => ({ text })),
    });
    expect((await small.ask("theme-import", { content: (await ask("theme-export")).file })).imported).toEqual(
      ["Cars", "Diets"],
    );
    const { total, themes } = await small.ask("authenticity", { theme: "Cars" });
    expect([total.matches, themes]).toMatchObject([
      1,
      [{ learnt: false, checked: false, note: expect.stringContaining("only the theme's own words") }],
    ]);
    expect((await small.ask("theme", { name: "Cars" })).marks).toHaveLength(40);
  });

  test("is never written over when its file is damaged", async () => {
    const small = await ingestRecords({ reviews: [{ text: "Soup." }] });
    writeFileSync(`${small.file}.themes.json`, '{"format": 1, "them');
    await expect(small.ask("theme-save", { name: "Soup", words: "soup" })).rejects.toThrow(
      /themes\.json is not JSON/,
    );
    expect(readFileSync(`${small.file}.themes.json`, "utf8")).toBe('{"format": 1, "them');
  });

  test("is not read as reviews by an ingest of the folder that holds it", async () => {
    const [reviews] = writeRecords({ reviews: [{ text: "Soup." }] });
    const inside = join(dirname(reviews), "own.db");
    writeFileSync(`${inside}.themes.json`, JSON.stringify(saved()));
    expect(
      (await ingest({ paths: [dirname(reviews)], db: inside })).notes.filter(({ table }) => table === null),
    ).toEqual([]);
  });
});
