import { describe, expect, test } from "vitest";
import { readRating, starsOn } from "@/lib/formats/values/ratings";
import { jsonLines } from "@/test/fixture";
import { load } from "./files";

const texts = ({ rows }) => rows("SELECT text FROM reviews").flat();
const stars = ({ rows }) => rows("SELECT stars FROM reviews").flat();
const rated = (values, name = "rating") => ({
  a: `${name},text\n${values.map((value) => `${value},It was a meal.\n`).join("")}`,
});
const times = (count, ...values) => Array(count).fill(values).flat();
const refusal = (files, options) =>
  load(files, options).then(
    () => "It loaded.",
    ({ message }) => message,
  );

describe("ratings", () => {
  test.each([
    ["FOUR", 4],
    ["Two Stars", 2],
    ["3 star rating", 3],
    ["Rated 1 out of 5 stars", 1],
    ["4,0 von 5 Sternen", 4],
    ["5 of 5 bubbles", 5],
    ["ui_bubble_rating bubble_30", 3],
    ["★★☆☆☆", 2],
    ["⭐️⭐️⭐️⭐️", 4],
    ["10/10", 5],
    ["50/100", 3],
    ["Very good", 4],
  ])("%s is %d", (cell, expected) => {
    const { value, scale = [1, 5] } = readRating(cell);
    expect(starsOn(scale, value)).toBe(expected);
  });

  test.each([
    ["0 to 4", [0, 1, 2, 3, 4], [1, 2, 3, 4, 5]],
    ["1 to 10", [1, 3, 6, 7, 9, 10], [1, 2, 3, 4, 5, 5]],
    ["20 to 100", [20, 60, 100], [1, 3, 5]],
  ])(
    "from %s load on that scale with a note, even when bad rows are to be skipped",
    async (scale, values, expected) => {
      const loaded = await load(rated(values), { skipBadRows: true });
      expect(stars(loaded)).toEqual(expected);
      expect(loaded.note(new RegExp(`from ${scale} were made`)).count).toBe(values.length);
    },
  );

  test.each([
    ["a scale that shows only far down", [...times(300, 1, 2), ...times(300, 8, 10)], "--scale 1-10"],
    ["a scale that starts at 0 far down", [...times(300, 4, 3), ...times(20, 0)], "--scale 0-4"],
    ["two scales in one column", [...times(20, 1, 4, 5), 8, 9, 10], "--scale 1-10"],
    ["a scale of seven", [1, 4, 6, 7], "--scale 1-7"],
    ["zeros beside fives", [0, 0, 3, 5], "--scale 0-5"],
    ["words that have no one place", ["Good", "Fair", "Excellent"], "--column stars=NAME"],
  ])("%s is refused, and skipping is not advised", async (_, values, remedy) => {
    const message = await refusal(rated(values));
    expect(message).toContain(remedy);
    expect(message).not.toContain("--skip-bad-rows");
  });

  test("many labels of 1 and 2 are not taken for bad reviews", async () => {
    const files = rated(times(15, 1, 2), "label");
    expect(await refusal(files)).toContain("--scale 1-2");
    expect(new Set(stars(await load(files, { scale: [1, 2] })))).toEqual(new Set([1, 5]));
  });

  test("skipping never drops one end of a scale, but does drop a stray", async () => {
    expect(await refusal(rated([1, 4, 6, 7]), { skipBadRows: true })).toContain("--scale 1-7");
    const stray = rated([...times(60, 2, 5), 55]);
    expect(await refusal(stray)).toMatch(/line 122: stars is "55".*--skip-bad-rows/s);
    expect(stars(await load(stray, { skipBadRows: true }))).toHaveLength(120);
  });
});

describe("two plausible readings are refused, with the flag for each", () => {
  test.each([
    [
      "Mark,Said,Wrote\n5,The fish was very fresh.,We are glad you liked it.\n2,The room was far too cold.,We have mended the heater.\n",
      ["text=Said", "text=Wrote"],
    ],
    ["stars,Owner reply\n5,We are glad you liked it.\n", ['"text=Owner reply"']],
    ["text,Score A,Score B\nFresh fish.,5,4\nCold room.,2,3\n", ['"stars=Score A"', '"stars=Score B"']],
    [`restaurant,rating,text\n${"Okra,4.3,Fresh fish.\n".repeat(3)}`, ["stars=rating"]],
  ])("%#", async (a, flags) => {
    const message = await refusal({ a }, { skipBadRows: true });
    for (const flag of flags) expect(message).toContain(`--column ${flag}`);
    const [field, name] = flags[0].replaceAll('"', "").split("=");
    expect((await load({ a }, { columns: { [field]: name } })).report.rows.reviews).toBeGreaterThan(0);
  });

  test("but a stray table in a folder stops nothing", async () => {
    const todo =
      "Urgency,Job,Why\n5,Paint the back door.,It is peeling badly.\n2,Order more chairs.,Two of them broke.\n";
    const { report, note } = await load({ todo, ...rated([5]) });
    expect(report.rows.reviews).toBe(1);
    expect(note(/may hold reviews/).examples[0]).toContain("--column text=Why");
  });

  test("but a rating that is the same on all a place's rows is the place's", async () => {
    const loaded = await load({
      a: "restaurant,rating,mine,text\nOkra,4.3,5,Yes.\nOkra,4.3,1,No.\nFig,2.8,3,Hm.\n",
    });
    expect(stars(loaded)).toEqual([5, 1, 3]);
    expect(loaded.rows("SELECT stars FROM businesses").flat()).toEqual([4.3, 2.8]);
  });
});

test("every column is accounted for, and a field that comes out empty is a warning", async () => {
  const { note } = await load(
    {
      a: jsonLines([
        { Verdict: "The fish was fresh.", Mark: 5, date: "last week", tags: { mood: "calm" } },
        { Verdict: "Too loud for us.", Mark: 2, late: 1 },
      ]),
    },
    { columns: { city: "Town" } },
  );
  expect(note(/read as/).examples).toEqual([
    'in/a: text is "Verdict" (by its content), stars is "Mark" (by its content)',
  ]);
  expect(note(/not used/).examples).toEqual(['in/a: "tags.mood", "late"']);
  expect(note(/wholly empty/)).toMatchObject({ kind: "warning", examples: ['in/a: date from "date"'] });
  expect(note(/--column names/).examples).toEqual(["city=Town"]);
});

describe("a text comes out of", () => {
  test.each([
    [
      "backslashes without a header",
      String.raw`"4","Hot tea.\nA \""real\"" find"` + '\n"2","Meh\\nno sauce."\n',
      ['Hot tea.\nA "real" find', "Meh\nno sauce."],
    ],
    ["MySQL's batch mode", "stars\ttext\n4\tHot tea.\\nGo!\n2\t\\N\n", ["Hot tea.\nGo!", ""]],
    [
      "Python's bytes",
      String.raw`stars,text` + "\n4," + String.raw`b'Th\xc3\xa9.\nGo'` + `\n2,"b""Don't"""\n`,
      ["Thé.\nGo", "Don't"],
    ],
    ["Excel's codes and errors", 'stars,text\n4,"Hot tea._x000D_\nGo"\n2,#NAME?\n', ["Hot tea.\nGo", ""]],
    [
      "nothing, where its author typed the backslash",
      "stars,text\n4,Spicy yes\\no?\n2,See C:\\new\n",
      ["Spicy yes\\no?", "See C:\\new"],
    ],
  ])("%s", async (_, a, expected) => expect(texts(await load({ a }))).toEqual(expected));
});
