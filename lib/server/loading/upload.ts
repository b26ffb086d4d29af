import { mkdirSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { checkFreeSpace } from "@/lib/build/file/disk-space";
import { expectedBytes } from "@/lib/build/file/expected-bytes";
import { Locked, withDatabaseLock } from "@/lib/build/file/lock";
import { listInputs, type Labelled } from "@/lib/formats/read/inputs";
import { UserError } from "@/lib/runtime/errors";
import { formatBytes } from "@/lib/runtime/progress";
import { counted } from "@/lib/runtime/wording";
import { remove, uploadFolder } from "./leftovers";
import { LIMITS } from "./requests";

export interface Announced {
  name: string;
  size: number;
}

/** Enough of a file to tell how much room its database will need. */
const HEAD_BYTES = 2 ** 16;

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

const sizeOf = (files: Announced[]) => files.reduce((sum, { size }) => sum + size, 0);

export function checkLimits(files: Announced[]) {
  if (files.length > LIMITS.files) {
    throw new UserError(
      `These are ${counted(files.length)} files, and the limit is ${counted(LIMITS.files)}. Zip the folder, and give the zip.`,
      { status: 413 },
    );
  }
  if (sizeOf(files) > LIMITS.bytes) {
    throw new UserError(
      `These files hold ${formatBytes(sizeOf(files))}, and the limit is ${formatBytes(LIMITS.bytes)}. Zip them, or give fewer.`,
      { status: 413 },
    );
  }
}

/** Takes a folder's lock, and gives the way to free it. */
function hold(folder: string): Promise<() => Promise<void>> {
  return new Promise((taken, refused) => {
    const held: Promise<void> = withDatabaseLock(
      folder,
      () => new Promise<void>((free) => taken(() => (free(), held))),
    );
    held.catch(refused);
  });
}

/** Files on their way from a browser, in a folder beside the database. Each is stored under its number. */
export class Upload {
  readonly bytes: number;
  received = 0;
  private expected = 0;
  private readonly begun = new Set<number>();
  private finished = 0;
  private removal?: Promise<void>;

  private constructor(
    private readonly db: string,
    readonly folder: string,
    private readonly files: Announced[],
    private readonly release: () => Promise<void>,
  ) {
    this.bytes = sizeOf(files);
  }

  static async open(db: string, files: Announced[]): Promise<Upload> {
    const folder = uploadFolder(db);
    let upload: Upload | undefined;
    try {
      mkdirSync(dirname(folder), { recursive: true });
      upload = new Upload(db, folder, files, await hold(folder));
      await remove(folder);
      checkFreeSpace(db, upload.bytes);
      mkdirSync(folder, { mode: 0o700 });
      return upload;
    } catch (error) {
      await upload?.remove();
      if (!(error instanceof Locked)) throw error;
      throw new UserError(`Another server is taking files for ${db}. Finish or cancel that load first.`, {
        status: 409,
      });
    }
  }

  get complete() {
    return this.finished === this.files.length;
  }

  /** In the order in which the command reads a folder. */
  get inputs(): Labelled[] {
    return this.files
      .map(({ name }, at) => ({ path: this.pathOf(at), name: name.replace(/\p{Cc}/gu, " ") }))
      .sort((a, b) => inOrder(a.name, b.name));
  }

  private pathOf(at: number) {
    return join(this.folder, String(at));
  }

  awaits(at: number) {
    return at < this.files.length && !this.begun.has(at);
  }

  private checkRoom(at: number) {
    const [input] = listInputs([this.pathOf(at)], this.db);
    this.expected += expectedBytes({ ...input, size: this.files[at].size });
    checkFreeSpace(this.db, this.bytes - this.received + this.expected);
  }

  async receive(at: number, chunks: AsyncIterable<Buffer>, onChunk: () => void) {
    this.begun.add(at);
    const { name, size } = this.files[at];
    const wrongSize = () =>
      new UserError(
        `${name} did not arrive as the ${counted(size)} bytes that were announced. Give it again.`,
      );
    const head = Math.min(size, HEAD_BYTES);
    const file = await open(this.pathOf(at), "wx");
    let written = 0;
    try {
      for await (const chunk of chunks) {
        if (this.removal) throw new UserError("This load was cancelled.", { status: 409 });
        if (written + chunk.length > size) throw wrongSize();
        await file.appendFile(chunk);
        this.received += chunk.length;
        if (written < head && written + chunk.length >= head) this.checkRoom(at);
        written += chunk.length;
        onChunk();
      }
    } finally {
      await file.close();
    }
    if (written < size) throw wrongSize();
    this.finished++;
  }

  remove() {
    return (this.removal ??= remove(this.folder).finally(this.release));
  }
}
