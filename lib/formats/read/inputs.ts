import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UserError } from "@/lib/runtime/errors";
import { firstBytes, startsWith, type Chunks } from "./bytes";

export interface Input {
  path: string;
  /** The path from the argument's last part, which is all that the database records of it. */
  name: string;
  size: number;
  compressed: boolean;
  named: boolean;
}

/** Bytes that are in no file, such as standard input. The name is never opened. */
export interface Piped {
  name: string;
  chunks: Chunks;
}

/** A file under a name that is not its path's, as an upload is. */
export type Labelled = Pick<Input, "path" | "name">;

const BESIDE_THE_DATABASE = [
  ".lock",
  ".ingesting",
  ".uploads",
  ".uploads.lock",
  ".themes.json",
  ".themes.json.lock",
  ".themes.json.saving",
];

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

function isCompressed(path: string): boolean {
  const head = firstBytes(path, 4);
  return ["PK", "\x1f\x8b", "PAR1"].some((magic) => startsWith(head, magic));
}

/** The files at and under the given paths, each once, but for the database's own. */
export function listInputs(paths: (string | Labelled)[], db: string): Input[] {
  const seen = new Set(
    BESIDE_THE_DATABASE.flatMap((ending) => (existsSync(db + ending) ? realpathSync(db + ending) : [])),
  );
  function list(path: string, name: string, named: boolean): Input[] {
    if (!existsSync(path)) {
      if (named) throw new UserError(`There is no file or folder at ${path}.`);
      return [];
    }
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory())
      return named ? [{ path, name, size: 0, compressed: false, named }] : [];
    const real = realpathSync(path);
    if (seen.has(real)) return [];
    seen.add(real);
    if (stats.isFile()) return [{ path, name, size: stats.size, compressed: isCompressed(path), named }];
    return readdirSync(path)
      .filter((child) => child !== ".git" && child !== "node_modules")
      .sort(inOrder)
      .flatMap((child) => list(join(path, child), `${name}/${child}`, false));
  }
  return paths.flatMap((path) =>
    typeof path === "string" ? list(path, basename(resolve(path)), true) : list(path.path, path.name, false),
  );
}
