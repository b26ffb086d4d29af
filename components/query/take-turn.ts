/** A browser opens six connections to a server. One stays free, so that slow answers cannot block their own cancelling. */
const AT_ONCE = 5;

let running = 0;
const waiting: (() => void)[] = [];

export async function takeTurn<Result>(send: () => Promise<Result>): Promise<Result> {
  if (running < AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await send();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
