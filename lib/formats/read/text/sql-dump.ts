/** How to get a table out of each kind of database. */
const EXPORTS = {
  MySQL: 'mysql --batch -e "SELECT * FROM review" DATABASE > review.tsv',
  PostgreSQL: 'psql -d DATABASE -c "\\copy review TO review.csv CSV HEADER"',
  SQLite: 'sqlite3 -header -csv FILE "SELECT * FROM review" > review.csv',
};

const SIGNS: [keyof typeof EXPORTS, RegExp][] = [
  ["MySQL", /^(-- (MySQL dump|MariaDB dump|phpMyAdmin SQL Dump)|\/\*M?!\d{5})/m],
  ["PostgreSQL", /^-- PostgreSQL database (cluster )?dump/m],
  ["SQLite", /^PRAGMA foreign_keys=OFF;/m],
];

// A review can quote SQL, so the file must begin with it too.
const OPENING = /^\s*(--|\/\*|(PRAGMA|BEGIN|START|SET|USE|DROP|CREATE|INSERT|LOCK)\b)/i;
const STATEMENT = /^(CREATE TABLE (IF NOT EXISTS )?\S+\s*\(|INSERT INTO \S+\s*(\(|VALUES\b))/im;

export const dumpWarning = (maker?: keyof typeof EXPORTS) =>
  `SQL dumps were not loaded. Restore the dump, and export each table as CSV or TSV${maker ? `, as in: ${EXPORTS[maker]}` : ", with its header"}`;

/** If this is the start of an SQL dump, the warning that it gets. */
export function sqlDumpWarning(sample: string): string | undefined {
  if (!OPENING.test(sample)) return undefined;
  const maker = SIGNS.find(([, sign]) => sign.test(sample.slice(0, 1000)))?.[0];
  return maker || STATEMENT.test(sample) ? dumpWarning(maker) : undefined;
}
