import { UserError } from "@/lib/runtime/errors";
import { sqlPlan, viewPlan, type Bind, type Files } from "@/lib/spark/connect/protocol";
import type { Session } from "@/lib/spark/connect/session";
import { SparkError } from "@/lib/spark/connect/spark-error";
import { repairSteps } from "@/lib/spark/reading/repairing";

type Flag = "reviews" | "businesses";

const NEEDED = { reviews: ["business_id", "stars", "text"], businesses: ["business_id", "name"] };
const REVIEW_COLUMNS = [...NEEDED.reviews, "review_id", "date"];

/** Spark reads Parquet footers on a thread pool, whose wrapper can hide the error's own name. */
const UNREADABLE_FOOTER = /CANNOT_READ_FILE_FOOTER|Exception thrown in awaitResult/;

const SETTINGS = {
  "spark.sql.session.timeZone": "UTC",
  // Otherwise Spark would run a pattern that two sets share before it has looked for the stems.
  "spark.sql.subexpressionElimination.enabled": "false",
};

export async function applySettings(session: Session) {
  for (const [name, value] of Object.entries(SETTINGS))
    await session.prepare(sqlPlan(`SET ${name} = ${value}`));
}

/** Refuses an address such as s3a://key:secret@bucket, which Spark would copy into its logs and messages. */
export function checkLocation(flag: Flag, location: string) {
  if (location.trim() === "") throw new UserError(`--${flag} is empty.`);
  if (/^[\w+.-]+:\/\/[^/@[]*:(?!\d+\/)[^@]*@/.test(location))
    throw new UserError(`--${flag} holds a credential. Give it to the cluster, in its environment.`);
}

/** Makes the view `flag`_lines, and tells Parquet from JSON lines by content. */
async function inspect(session: Session, flag: Flag, location: string) {
  const view = (name: string, format: Files["format"]) =>
    session.prepare(viewPlan(name, { format, paths: [location] }));
  const refusal = (cause: string) => new UserError(`--${flag}: ${location} ${cause}.`);
  async function parquetColumns() {
    await view(flag, "parquet");
    const described = await session.rows<{ col_name: string }>(sqlPlan(`DESCRIBE ${flag}`));
    return described.map((column) => column.col_name);
  }
  try {
    await view(`${flag}_lines`, "text");
    // Spark splits a large file, so this line may come from anywhere in it, and need not show Parquet's mark.
    const [line] = await session.rows<{ keys: string | null }>(
      sqlPlan(`SELECT array_join(json_object_keys(value), ' ') AS keys
        FROM (SELECT value FROM ${flag}_lines WHERE trim(value) != '' LIMIT 1)`),
    );
    if (!line) throw refusal("holds no records");
    const columns = line.keys?.split(" ") ?? (await parquetColumns());
    const missing = NEEDED[flag].filter((name) => !columns.includes(name));
    if (missing.length > 0) throw refusal(`does not hold ${flag}: it has no column ${missing.join(" or ")}`);
    return { parquet: line.keys === null, columns };
  } catch (error) {
    if (!(error instanceof SparkError)) throw error;
    if (error.condition === "PATH_NOT_FOUND")
      throw refusal("was not found. The cluster reads it, so every worker must see it under that name");
    if (UNREADABLE_FOOTER.test(error.message))
      throw refusal("is neither Parquet nor JSON with one record on each line, or it is cut off");
    throw new SparkError(`--${flag}: ${error.message}`, error.condition);
  }
}

/** SQL for the businesses as lines of JSON, in a column named `value`. */
export async function openBusinesses(session: Session, location: string): Promise<string> {
  const { parquet } = await inspect(session, "businesses", location);
  return parquet
    ? "SELECT to_json(struct(*)) AS value FROM businesses"
    : "SELECT value FROM businesses_lines";
}

/** SQL for the reviews as ingest would store them, with the columns that the study reads. */
export async function openReviews(session: Session, location: string): Promise<(bind: Bind) => string> {
  const { parquet, columns } = await inspect(session, "reviews", location);
  if (!parquet) {
    // A given schema saves Spark a pass over the files.
    const schema = REVIEW_COLUMNS.map((name) => `${name} STRING`).join(", ");
    const files: Files = { format: "json", schema, options: { mode: "FAILFAST" }, paths: [location] };
    await session.prepare(viewPlan("reviews", files));
  }
  const optional = (name: string) => (!parquet || columns.includes(name) ? name : "CAST(NULL AS STRING)");
  const typed = `SELECT CAST(${optional("review_id")} AS STRING) AS id, CAST(business_id AS STRING) AS business_id,
    try_cast(stars AS DOUBLE) AS rating, try_cast(${optional("date")} AS TIMESTAMP) AS written,
    coalesce(CAST(text AS STRING), '') AS text FROM reviews`;
  const repaired = (bind: Bind) =>
    repairSteps(bind).reduce(
      (inner, text) => `SELECT id, business_id, rating, written, ${text} AS text FROM (${inner})`,
      typed,
    );
  return (bind) => `(SELECT id, business_id, text, written, length(text) = octet_length(text) AS is_ascii,
    if(rating BETWEEN 1 AND 5, CAST(rating + 0.5 AS INT),
      raise_error(concat('The review ', coalesce(id, 'without an id'), ' does not have 1 to 5 stars'))) AS stars,
    if(year(written) BETWEEN 1970 AND 2099, unix_date(to_date(written)), 0) AS day
    FROM (${repaired(bind)}))`;
}
