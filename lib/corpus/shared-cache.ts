import { BroadcastChannel, receiveMessageOnPort, threadId, type MessagePort } from "node:worker_threads";
import { LRUCache } from "lru-cache";
import { noteDropped } from "@/lib/runtime/garbage";

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

interface Entry {
  key: string;
  value: object;
  thread: number;
}

/** An entry, the keys that a thread has just used, or a new thread's request for what the others hold. */
type Message = Entry | { used: string[] } | "joined";

/** In bytes. Small entries have room to themselves, so that one large column does not push out dozens. */
const ROOM = { small: 96 * 2 ** 20, large: 240 * 2 ** 20 };
const SMALL_BYTES = 4 * 2 ** 20;

function sizeOf(field: unknown) {
  if (ArrayBuffer.isView(field)) return field.byteLength;
  // Every thread has its own copy of what is not a typed array.
  return typeof field === "string" ? 8 * field.length : Array.isArray(field) ? 48 * field.length : 16;
}

const sizeOfEntry = ({ key, value }: Entry) =>
  Object.values(value).reduce<number>((sum, field) => sum + sizeOf(field), 256 + key.length);

/** A typed array in memory that threads can share. Anything else stays as it is. */
export function toShared<Field>(field: Field): Field {
  if (!ArrayBuffer.isView(field) || field.buffer instanceof SharedArrayBuffer) return field;
  const Type = field.constructor as new (buffer: SharedArrayBuffer) => NumberArray;
  const copy = new Type(new SharedArrayBuffer(field.byteLength));
  copy.set(field as unknown as NumberArray);
  return copy as Field;
}

/**
 * A bounded cache of plain objects whose bulk is typed arrays. Caches on one channel see each other's entries
 * without copying the arrays, so it does not matter which thread answers a request. Never change an entry.
 */
export class SharedCache {
  /** The small entries and the large. */
  private readonly tiers: LRUCache<string, Entry>[];
  private channel?: BroadcastChannel;
  private readonly used = new Set<string>();

  constructor(channelName?: string, room = ROOM) {
    const dispose = channelName === undefined ? undefined : (entry: Entry) => noteDropped(sizeOfEntry(entry));
    this.tiers = [room.small, room.large].map(
      (maxSize) => new LRUCache({ maxSize, sizeCalculation: sizeOfEntry, dispose }),
    );
    if (channelName === undefined) return;
    this.channel = new BroadcastChannel(channelName);
    this.channel.onmessage = (event) => this.hear(event.data as Message);
    this.channel.unref();
    this.tell("joined");
  }

  find<Value extends object>(key: string): Value | undefined {
    this.catchUp();
    const entry = this.use(key);
    if (entry && this.channel && this.used.size === 0) setImmediate(() => this.tellUsed()).unref();
    if (entry && this.channel) this.used.add(key);
    return entry?.value as Value | undefined;
  }

  get<Value extends object>(key: string, compute: () => Value): Value {
    const known = this.find<Value>(key);
    if (known) return known;
    let value = compute();
    if (this.channel) {
      value = Object.fromEntries(
        Object.entries(value).map(([name, field]) => [name, toShared(field)]),
      ) as Value;
    }
    const entry = { key, value, thread: threadId };
    this.keep(entry);
    this.tell(entry);
    return value;
  }

  private use(key: string) {
    return this.tiers[0].get(key) ?? this.tiers[1].get(key);
  }

  private keep(entry: Entry) {
    this.tiers[Number(sizeOfEntry(entry) > SMALL_BYTES)].set(entry.key, entry);
  }

  private tell(message: Message) {
    this.channel?.postMessage(message);
  }

  /** So all threads drop the same entries, and together hold no more than one would. */
  private tellUsed() {
    this.tell({ used: [...this.used] });
    this.used.clear();
  }

  private hear(message: Message) {
    if (message === "joined") {
      for (const tier of this.tiers) tier.rforEach((entry) => entry.thread === threadId && this.tell(entry));
    } else if ("used" in message) {
      for (const key of message.used) this.use(key);
    } else if (message.thread < (this.use(message.key)?.thread ?? Infinity)) {
      // When two threads computed the same entry, all keep the lower thread's and the other copy is freed.
      this.keep(message);
    }
  }

  private catchUp() {
    // Node takes a BroadcastChannel here, though its type declarations do not say so.
    const port = this.channel as unknown as MessagePort | undefined;
    for (let next; port && (next = receiveMessageOnPort(port));) this.hear(next.message as Message);
  }

  close() {
    this.channel?.close();
    this.channel = undefined;
    for (const tier of this.tiers) tier.clear();
  }
}
