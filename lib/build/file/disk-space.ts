import { statfsSync } from "node:fs";
import { dirname } from "node:path";
import { UserError } from "@/lib/runtime/errors";

const megabytes = (bytes: number) => `${Math.ceil(bytes / 1e6).toLocaleString("en-US")} MB`;

const WAY_OUT = "Nothing was changed. Free some space, or give --db a file on another disk.";

export function checkFreeSpace(file: string, bytesNeeded: number) {
  const { bavail, bsize, blocks } = statfsSync(dirname(file));
  if (blocks > 0 && bavail * bsize < bytesNeeded) {
    throw new UserError(
      `${file} needs about ${megabytes(bytesNeeded)}, and its disk has ${megabytes(bavail * bsize)} free.\n${WAY_OUT}`,
    );
  }
}

export function explainFullDisk(error: unknown, file: string): unknown {
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code))
    return new UserError(`The disk that holds ${file} is full.\n${WAY_OUT}`);
  // SQLite rolls back by itself when a write fails, and a migration then reports only that it could not.
  const inMigration = error instanceof Error && /no transaction is active/.test(String(error.cause));
  if (!inMigration && !code.startsWith("SQLITE_IOERR")) return error;
  return new UserError(`${file} could not be written. Its disk may be full.\n${WAY_OUT}`);
}
