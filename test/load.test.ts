import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { catalogue, pathOf } from "@/lib/questions/ask";
import { parametersOf } from "@/lib/questions/describe";
import { seededRandom } from "@/lib/stats/random";
import { aftertaste, startServer } from "./command";
import { jsonLines, temporaryFolder } from "./fixture";

const CLIENTS = 20;
const SECONDS = Number(process.env.LOAD_SECONDS ?? 60);

const ODD = [
  "",
  " ",
  "0",
  "-1",
  "1",
  "5",
  "1e99",
  "NaN",
  "4.5",
  "true",
  "*",
  "*e*",
  '"',
  "a AND (b",
  "NOT",
  "'; DROP TABLE reviews; --",
  "\0",
  "🌮",
  "é",
  "%",
  "\\",
  "constructor",
  "__proto__",
  "2020",
  "0001-01-01",
  "9999",
  "x".repeat(3000),
  "b1",
  "Thai",
  "999999999",
];

// Two editions, told apart by their size. In both, every `every`th review says "authentic" and half are in each state.
const EDITIONS = [
  { reviews: 3000, every: 3 },
  { reviews: 4000, every: 5 },
];

function writeEdition(folder, { reviews, every }) {
  const path = join(folder, `${reviews}.json`);
  const records = [
    ...Array.from({ length: 40 }, (_, at) => ({
      type: "business",
      business_id: `b${at}`,
      name: `Place ${at}`,
      city: "Union",
      state: at % 2 ? "FL" : "PA",
      latitude: 30,
      longitude: -82,
      stars: 4,
      review_count: 9,
      categories: `Restaurants, ${at % 4 < 2 ? "Thai" : "French"}`,
    })),
    ...Array.from({ length: reviews }, (_, at) => ({
      type: "review",
      review_id: `r${at}`,
      user_id: "u1",
      business_id: `b${at % 40}`,
      stars: 1 + (at % 5),
      date: "2020-01-05",
      text: `${at % every ? "Plain" : "Authentic"} soup${at % 7 ? "" : ", cheap"}, visit ${at}.`,
    })),
    {
      type: "user",
      user_id: "u1",
      name: "Reader",
      review_count: 2000,
      average_stars: 4,
      yelping_since: "2015-01-01",
    },
    {
      type: "tip",
      user_id: "u1",
      business_id: "b1",
      text: "Go early",
      date: "2020-01-05",
      compliment_count: 0,
    },
    { type: "checkin", business_id: "b1", date: "2020-01-05 12:00:00" },
  ];
  writeFileSync(path, jsonLines(records));
  return path;
}

it(
  `gives ${CLIENTS} clients no 500 and no wrong answer, amid odd input and re-ingests`,
  async () => {
    const folder = temporaryFolder();
    const db = join(folder, "live.db");
    const files = EDITIONS.map((edition) => writeEdition(folder, edition));
    const ingest = async (turn) =>
      expect(await aftertaste(["ingest", files[turn % 2], "--db", db])).toMatchObject({ status: 0 });
    await ingest(0);
    const server = await startServer(["serve", "--db", db]);
    const end = Date.now() + 1000 * SECONDS;
    const seen = new Set();
    const failures = new Set();

    async function known(random) {
      const terms = ["authentic", "authentic*", "*thent*", `authentic,w${Math.floor(1000 * random())}`][
        Math.floor(4 * random())
      ];
      const { total, rows } = await (await server.get(`/api/authenticity?by=state&terms=${terms}`)).json();
      const { reviews, every } = EDITIONS.find((edition) => edition.reviews === total.reviews);
      seen.add(reviews);
      expect([total.matches, ...rows.map((row) => `${row.matches}/${row.reviews}`)]).toEqual([
        reviews / every,
        ...Array(2).fill(`${reviews / every / 2}/${reviews / 2}`),
      ]);
    }

    async function odd(random) {
      const pick = (items) => items[Math.floor(random() * items.length)];
      const question = pick(catalogue);
      const input = { ...question.example };
      for (let count = Math.floor(3 * random()); count > 0; count--)
        input[pick(parametersOf(question)).name] = pick(ODD);
      const url = question.method ? pathOf(question) : `${pathOf(question)}?${new URLSearchParams(input)}`;
      const response = await server.get(
        url,
        question.method && { method: "POST", body: JSON.stringify(input) },
      );
      await response.text();
      if (response.status >= 500) failures.add(`${response.status} ${url.slice(0, 200)}`);
    }

    async function client(seed) {
      const random = seededRandom(seed);
      while (Date.now() < end) await (random() < 0.4 ? known : odd)(random);
    }

    async function reingest() {
      for (let turn = 1; Date.now() < end; turn++) await ingest(turn);
    }

    await Promise.all([reingest(), ...Array.from({ length: CLIENTS }, (_, seed) => client(seed))]);
    expect([...failures], server.output.stderr.slice(0, 4000)).toEqual([]);
    expect([...seen].sort()).toEqual([3000, 4000]);
  },
  1000 * SECONDS + 120_000,
);
