// The command owns the database and its worker threads. Next's bundle reaches them through this one global,
// so it holds no native code and can be built once and shipped.

/** Answers a question, with no parameters, as JSON. */
export type Gateway = (question: string) => Promise<string>;

const KEY = Symbol.for("aftertaste.gateway");
const holder = globalThis as { [KEY]?: Gateway };

export function installGateway(gateway: Gateway) {
  holder[KEY] = gateway;
}

export function gateway(): Gateway {
  const installed = holder[KEY];
  if (!installed)
    throw new Error('Start the dashboard with "npm start" or "aftertaste serve", not with "next".');
  return installed;
}
