import { gzipSync } from "node:zlib";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Ids } from "@/lib/build/store/ids";
import { Notes } from "@/lib/formats/notes";
import { recognise } from "@/lib/formats/read/recognise";
import { prepare } from "@/lib/formats/records/prepare";
import { readDate } from "@/lib/formats/values/dates";
import { parsePython } from "@/lib/formats/values/python";
import { UserError } from "@/lib/runtime/errors";
import { jsonLines } from "@/test/fixture";
import { load, tarOf, zipOf } from "./files";

const seeded = (numRuns) => ({ seed: 20_22, numRuns });

const text = fc.string({
  unit: fc.constantFrom(..."ab ,;|\t\n\"'\\{}[]:é€中😀"),
  minLength: 1,
  maxLength: 30,
});
const reviews = fc.array(
  fc.record({ stars: fc.integer({ min: 1, max: 5 }), text }, { noNullPrototype: true }),
  { minLength: 1, maxLength: 8 },
);

const WRITERS = [
  jsonLines,
  (records) => JSON.stringify(records),
  (records) => JSON.stringify(records, null, "\t").replaceAll("\n", "\r\n"),
  (records) => records.map((record) => JSON.stringify(record, null, 2)).join("\n"),
  ...[",", ";", "\t", "|"].flatMap((delimiter) =>
    ["\n", "\r\n", "\r"].map(
      (record_delimiter) => (records) =>
        stringify(records, { header: true, delimiter, record_delimiter, quoted_match: /\n/ }),
    ),
  ),
];
const ENCODERS = [
  (content) => Buffer.from(content),
  (content) => Buffer.from(`\ufeff${content}`),
  (content) => Buffer.from(`\ufeff${content}`, "utf16le"),
  (content) => Buffer.from(`\ufeff${content}`, "utf16le").swap16(),
];

async function readBack(bytes, chunkSize) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const file = await recognise({ name: "a", named: true, chunks: chunks() }, {}, {}, new Notes());
  const found = [];
  for await (const batch of file.batches) {
    const { reviews, faults } = prepare({ batch, place: "a, line", plan: { columns: {} } });
    expect(faults).toEqual([]);
    found.push(...reviews.map((review) => ({ stars: review[3], text: review[8] })));
  }
  return found;
}

const styles = [fc.constantFrom(...WRITERS), fc.constantFrom(...ENCODERS)];

test("any reviews come back from any format and encoding", () =>
  fc.assert(
    fc.asyncProperty(
      reviews,
      ...styles,
      fc.integer({ min: 1, max: 40 }),
      async (records, write, encode, chunkSize) => {
        expect(await readBack(encode(write(records)), chunkSize)).toEqual(records);
      },
    ),
    seeded(300),
  ));

test("records past the sampled start survive being cut anywhere between chunks", () =>
  fc.assert(
    fc.asyncProperty(
      reviews,
      ...styles,
      fc.integer({ min: 97, max: 999 }),
      async (records, write, encode, chunkSize) => {
        const all = [
          { stars: 1, text: "short" },
          { stars: 1, text: "x".repeat(2 ** 18) },
          ...Array(40).fill(records).flat(),
        ];
        expect(await readBack(encode(write(all)), chunkSize)).toEqual(all);
      },
    ),
    seeded(16),
  ));

test("a cut or corrupted file loads or gets a plain refusal, and an archive never loads wrongly", async () => {
  const records = Array.from({ length: 40 }, (_, at) => ({
    stars: 1 + (at % 5),
    text: `Visit "${at ** 5}"`,
  }));
  const lines = jsonLines(records);
  const checked = [gzipSync(lines), zipOf({ lines }), gzipSync(await tarOf({ lines }))];
  const files = [
    ...checked,
    await tarOf({ lines }),
    ...WRITERS.slice(0, 5).map((write) => Buffer.from(write(records))),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.noBias(fc.nat()),
      fc.option(fc.nat(255), { freq: 2 }),
      async (file, position, byte) => {
        const at = position % file.length;
        const a =
          byte === null ? file.subarray(0, at) : file.map((old, index) => (index === at ? byte : old));
        const loaded = await load({ a }).catch((error) => void expect(error).toBeInstanceOf(UserError));
        if (loaded && checked.includes(file))
          expect(loaded.rows("SELECT stars, text FROM reviews")).toEqual(records.map(Object.values));
      },
    ),
    seeded(80),
  );
});

test("no value in any field makes a record's reader fail", () => {
  const kinds = {
    business: "business_id name address categories attributes hours price stars is_open latitude",
    review: "review_id user_id stars text date votes useful business_name",
    user: "user_id friends elite compliments yelping_since average_stars",
    checkin: "business_id date time checkin_info weekday hour checkins",
  };
  const value = fc.oneof(
    fc.jsonValue(),
    fc.json(),
    fc.constant({ toString: 1 }),
    fc.constant([{ toString: 1 }]),
  );
  const records = Object.entries(kinds).map(([type, fields]) =>
    fc
      .dictionary(fc.constantFrom(...fields.split(" ")), value)
      .map((record) => ({ stars: 3, ...record, type })),
  );
  fc.assert(
    fc.property(fc.oneof(...records), (record) => {
      const out = prepare({
        batch: { kind: "json", texts: [JSON.stringify(record)], lines: [1] },
        place: "a",
        plan: { columns: {} },
      });
      expect(out.records + out.faults.length).toBe(1);
    }),
    seeded(1500),
  );
});

test("Python's reader agrees with JSON's on JSON", () =>
  fc.assert(
    fc.property(
      fc.jsonValue(),
      (value) => void expect(parsePython(JSON.stringify(value))).toEqual(JSON.parse(JSON.stringify(value))),
    ),
    seeded(300),
  ));

test("a time comes back from each usual spelling", () => {
  const formats = [
    ["en-US", "short", "month-first"],
    ["en-US", "long"],
    ["en-GB", "short", "day-first"],
    ["en-GB", "medium"],
    ["de", "medium", "day-first"],
    ["ja", "short"],
  ].map(([locale, dateStyle, order]) => [
    new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: "medium", timeZone: "UTC" }),
    order,
  ]);
  fc.assert(
    fc.property(fc.noBias(fc.integer({ min: 1.1e9, max: 1.9e9 })), (seconds) => {
      const time = new Date(seconds * 1000);
      const expected = time.toISOString().slice(0, 19).replace("T", " ");
      const eastern = `${new Date(+time - 5 * 3_600_000).toISOString().slice(0, 19)}-05:00`;
      for (const [format, order] of formats)
        expect(readDate(format.format(time), order)?.date).toBe(expected);
      for (const value of [time.toISOString(), time.toUTCString(), eastern, seconds, +time])
        expect(readDate(value)?.date).toBe(expected);
    }),
    seeded(200),
  );
  for (const impossible of ["2021-02-29", "2021-13-01", "31/31/2021", "2021-01-01 25:00"])
    expect(readDate(impossible)).toBeUndefined();
});

test("ids are numbered as a Map would number them", () => {
  const [ids, known] = [new Ids(), new Map()];
  const wrong = Array.from({ length: 300_000 }, (_, at) => String((at * 7919) % 200_003)).filter((id) => {
    if (!known.has(id)) known.set(id, known.size + 1);
    return ids.number(id) !== known.get(id);
  });
  expect(wrong).toEqual([]);
});
