import { BroadcastChannel, receiveMessageOnPort, threadId, type MessagePort } from "node:worker_threads";
import { LRUCache } from "lru-cache";

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

interface Entry {
  key: string;
  value: object;
  thread: number;
}

const MAX_BYTES = 320 * 2 ** 20;

function sizeOf(field: unknown) {
  if (ArrayBuffer.isView(field)) return field.byteLength;
  // Every thread has its own copy of what is not a typed array.
  return typeof field === "string" ? 8 * field.length : Array.isArray(field) ? 48 * field.length : 16;
}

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
  private readonly entries: LRUCache<string, Entry>;
  private readonly channel?: BroadcastChannel;

  constructor(channelName?: string, maxBytes = MAX_BYTES) {
    this.entries = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ key, value }) =>
        Object.values(value).reduce<number>((sum, field) => sum + sizeOf(field), 256 + key.length),
    });
    if (channelName === undefined) return;
    this.channel = new BroadcastChannel(channelName);
    this.channel.onmessage = (event) => this.adopt(event.data as Entry);
    this.channel.unref();
  }

  find<Value extends object>(key: string): Value | undefined {
    this.catchUp();
    return this.entries.get(key)?.value as Value | undefined;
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
    this.entries.set(key, entry);
    this.channel?.postMessage(entry);
    return value;
  }

  /** When two threads computed the same entry, all keep the lower thread's and the other copy is freed. */
  private adopt(entry: Entry) {
    if (entry.thread < (this.entries.peek(entry.key)?.thread ?? Infinity)) this.entries.set(entry.key, entry);
  }

  private catchUp() {
    // Node takes a BroadcastChannel here, though its type declarations do not say so.
    const port = this.channel as unknown as MessagePort | undefined;
    for (let next; port && (next = receiveMessageOnPort(port));) this.adopt(next.message as Entry);
  }

  close() {
    this.channel?.close();
  }
}
