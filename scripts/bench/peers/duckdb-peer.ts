import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "@/db/package-root";
import { officialFile } from "@/lib/demo/official-files";
import { GROUP_PRESETS } from "@/lib/study/grouping/group-presets";
import { LENGTH_EDGES } from "@/lib/study/tally";
import { CUISINES } from "@/lib/taxonomy/cuisines";
import { BRIDGE, CLOSES, DENIES, REACH, ROLES, TURNS } from "@/lib/text/reading/negation";
import { timed } from "@/scripts/bench/ours";
import { runNpm } from "@/scripts/setup/run.mjs";

const PACKAGE = "@duckdb/node-api";

/** The little of its interface that is used here. */
interface DuckDb {
  DuckDBInstance: {
    create(path: string): Promise<{
      connect(): Promise<{
        run(sql: string): Promise<unknown>;
        runAndReadAll(sql: string): Promise<{ getRows(): unknown[][] }>;
        closeSync(): void;
      }>;
      closeSync(): void;
    }>;
  };
}

/** Installed on first use, since it is large and only the benchmark needs it. */
function loadDuckDb(): DuckDb {
  const folder = join(packageRoot, ".cache", "duckdb");
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, "node_modules")))
    runNpm(folder, ["install", "--prefix", folder, PACKAGE], { toStderr: true });
  return createRequire(join(folder, "package.json"))(PACKAGE) as DuckDb;
}

const quoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

export const CATEGORY_CUISINES = CUISINES.flatMap(({ name, categories }) =>
  categories.map((category): [string, string] => [category, name]),
);

/** A condition on `text`: it holds any of these substrings. */
export const holdsAny = (words: string[]) => `regexp_matches(text, ${quoted(`(?i)${words.join("|")}`)})`;

const withRoles = (...roles: number[]) =>
  [...ROLES].flatMap(([word, role]) => (roles.includes(role) ? word.replace("'", "['’]?") : [])).join("|");

/**
 * It holds any of these prefixes, not negated. RE2 cannot look behind, so negated uses are cut out first. This is
 * the main part of our rule, without its pairs of words and its negators of one thing.
 */
export function affirmsAny(prefixes: string[]) {
  const term = `(?:${prefixes.join("|")})`;
  const bridges = `(?: (?:${withRoles(BRIDGE)}))*`;
  const clauses = `regexp_replace(text, ${quoted(`(?i) (?:${withRoles(CLOSES, TURNS)})\\b`)}, ',', 'g')`;
  const negated = quoted(
    `(?i)\\b(?:${withRoles(DENIES)})(?:${bridges} [\\w']+){0,${REACH[DENIES] - 1}}${bridges} ${term}`,
  );
  const use = quoted(`(?i)\\b${term}`);
  return `CASE WHEN regexp_matches(text, ${use}) THEN regexp_matches(regexp_replace(${clauses}, ${negated}, '.', 'g'), ${use}) ELSE false END`;
}

/** DuckDB at its best: the reviews already loaded into memory, with integer keys, on every core. */
export async function openDuckDb(folder: string) {
  const instance = await loadDuckDb().DuckDBInstance.create(":memory:");
  const connection = await instance.connect();
  const read = (kind: "business" | "review", columns: string) =>
    `read_json(${quoted(officialFile(folder, kind))}, format = 'newline_delimited', columns = {${columns}})`;
  await connection.run(`
    CREATE TABLE businesses AS SELECT (row_number() OVER ())::INT AS business, business_id, state, string_split(categories, ', ') AS categories
      FROM ${read("business", "business_id: 'TEXT', state: 'TEXT', categories: 'TEXT'")};
    CREATE TABLE cuisines AS SELECT DISTINCT business, cuisine AS key
      FROM businesses JOIN (VALUES ${CATEGORY_CUISINES.map((pair) => `(${pair.map(quoted)})`)}) AS known(category, cuisine)
      ON list_contains(categories, category) WHERE list_contains(categories, 'Restaurants');
    CREATE TABLE states AS SELECT business, state AS key FROM businesses WHERE state NOT NULL;
    CREATE TABLE reviews AS SELECT business, stars::TINYINT AS stars, length(text)::INT AS length, text
      FROM ${read("review", "business_id: 'TEXT', stars: 'DOUBLE', text: 'TEXT'")} LEFT JOIN businesses USING (business_id);`);

  const query = (sql: string) => timed(async () => (await connection.runAndReadAll(sql)).getRows());
  const inGroup = (names: string[]) => `list_has_any(categories, [${names.map(quoted)}])`;
  const { a, b } = GROUP_PRESETS["ten-cuisines"];

  return {
    version: String((await query("SELECT version()")).value[0][0]),

    /** Matches by cuisine or state, with the total over all reviews, as our answer has. */
    async matchesBy(groups: "cuisines" | "states", condition: string) {
      const { seconds, value } = await query(`
        WITH tally AS MATERIALIZED (SELECT business, count(*) AS reviews, count_if(${condition}) AS matches FROM reviews GROUP BY 1)
        SELECT key, sum(matches), sum(reviews) FROM tally JOIN ${groups} USING (business) GROUP BY 1
        UNION ALL SELECT 'total', sum(matches), sum(reviews) FROM tally`);
      return {
        seconds,
        counts: Object.fromEntries(value.map(([key, matches]) => [String(key), Number(matches)])),
      };
    },

    /** The matches of one state, reading only its reviews. */
    async matchesIn(state: string, condition: string) {
      const { seconds, value } = await query(`
        SELECT count_if(${condition}) FROM reviews JOIN states USING (business) WHERE key = ${quoted(state)}`);
      return { seconds, total: Number(value[0][0]) };
    },

    /** The test's tally for the ten cuisines, reading only those restaurants' reviews. */
    async tally(first: string, second: string) {
      const { seconds, value } = await query(`
        WITH chosen AS (SELECT business, ${inGroup(a)} AS a FROM businesses
          WHERE list_contains(categories, 'Restaurants') AND ${inGroup(a)} != ${inGroup(b)}),
        flagged AS (SELECT a, business, stars, ${LENGTH_EDGES.map((edge) => `(length >= ${edge})::INT`).join(" + ")} AS band,
          ${first} AS one, ${second} AS two FROM reviews JOIN chosen USING (business)),
        tally AS MATERIALIZED (SELECT a, business, stars, band, count(*) AS reviews, count_if(one) AS one, count_if(two) AS two,
          count_if(one AND two) AS two_of FROM flagged GROUP BY ALL)
        SELECT sum(two_of), sum(one - two_of), sum(two), sum(reviews) FROM tally GROUP BY a ORDER BY a DESC`);
      return { seconds, table: value.map((row) => row.slice(0, 2).map(Number)) };
    },

    close() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}
