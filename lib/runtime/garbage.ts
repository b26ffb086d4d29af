import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const MAX_DROPPED_BYTES = 32 * 2 ** 20;

let dropped = 0;
let gc: (() => void) | undefined;

function collect() {
  setFlagsFromString("--expose-gc");
  (gc ??= runInNewContext("gc") as () => void)();
}

/**
 * Notes that this thread has let go of memory that threads share. That is freed only once each of them has collected its
 * garbage, and V8 does not count it, so an idle thread never would.
 */
export function noteDropped(bytes: number) {
  if ((dropped += bytes) < MAX_DROPPED_BYTES) return;
  dropped = 0;
  setTimeout(collect).unref();
}
