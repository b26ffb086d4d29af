import type { Database } from "better-sqlite3";
import { mergeFully } from "@/lib/build/store/bulk";
import { nameWords } from "@/lib/text/reading/passage";

/** Indexes the stored businesses by the words of their names and cities. */
export function indexBusinesses(sqlite: Database) {
  sqlite.function("name_words", (name: string | null) => nameWords(name ?? "").join(" "));
  sqlite.exec("INSERT INTO business_index (business_index) VALUES ('delete-all')");
  sqlite.exec(
    "INSERT INTO business_index (rowid, name, city) SELECT row, name_words(name), name_words(city) FROM businesses",
  );
  return mergeFully(sqlite, "business_index");
}
