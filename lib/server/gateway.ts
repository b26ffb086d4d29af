// The command owns the database and its worker threads. Next's bundle reaches them through this one global,
// so it holds no native code and can be built once and shipped.

export type Gateway = (request: Request) => Promise<Response>;

const KEY = Symbol.for("aftertaste.gateway");
const holder = globalThis as { [KEY]?: Gateway };

export function installGateway(gateway: Gateway) {
  holder[KEY] = gateway;
}

export function respond(request: Request): Promise<Response> {
  const gateway = holder[KEY];
  if (!gateway)
    throw new Error('Start the dashboard with "npm start" or "aftertaste serve", not with "next".');
  return gateway(request);
}
