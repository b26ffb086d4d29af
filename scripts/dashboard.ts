import { randomBytes } from "node:crypto";
import type { AddressInfo } from "node:net";
import { packageRoot } from "@/db/package-root";
import { askAlone, type Backend } from "@/lib/questions/backend";
import { answerApi, isApi } from "@/lib/server/api";
import { installGateway } from "@/lib/server/gateway";
import { admit } from "@/lib/server/guard";
import { listen } from "@/lib/server/listen";
import type { Loads } from "@/lib/server/load-routes";
import { Loading, type LoadTarget } from "@/lib/server/loading/loading";
import { buildDashboard } from "./setup/build.mjs";

export interface DashboardOptions {
  host: string;
  port: number;
  dev?: boolean;
  allowLoading?: boolean;
}

const LOOPBACK = ["127.0.0.1", "localhost", "::1"];

const PUBLIC_DISPLAY =
  "Yelp's dataset terms forbid showing its data to the public. Share this address only with people who have accepted those terms.";

async function pages(dev: boolean) {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
  const { default: next } = await import("next");
  const app = next({ dir: packageRoot, dev });
  // Next's "quiet" would hide its errors too. What it logs as it starts is only how long its settings took to read.
  const { log } = console;
  if (!dev) console.log = () => {};
  await app.prepare().finally(() => (console.log = log));
  return app.getRequestHandler();
}

/** Builds the pages if needed, and finds a busy port now and not after a long ingest. */
export async function prepareDashboard({ host, port, dev }: DashboardOptions) {
  const server = await listen((_, response) => response.destroy(), host, port);
  await new Promise((closed) => server.close(closed));
  await buildDashboard(packageRoot, { pages: !dev });
}

function loadsOf(target: LoadTarget | undefined, allowed: boolean): Loads {
  if (!target) return { off: "This server answers from Spark, so it does not load files." };
  if (!allowed) {
    return {
      off: "This server is shared with other machines, so loading is off. Whoever runs it can allow it with --allow-loading.",
    };
  }
  const loading = new Loading(target);
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.once(signal, () => void loading.close().finally(() => process.kill(process.pid, signal)));
  return loading;
}

/** Serves the pages and the API until the process ends, and returns the address to open. */
export async function serveDashboard(
  backend: Backend,
  { host, port, dev = false, allowLoading = false }: DashboardOptions,
  target?: LoadTarget,
) {
  await prepareDashboard({ host, port, dev });
  const shared = !LOOPBACK.includes(host);
  const token = process.env.AFTERTASTE_TOKEN || (shared ? randomBytes(24).toString("base64url") : undefined);
  const loads = loadsOf(target, !shared || allowLoading);
  installGateway(async (name) => (await askAlone(backend, name)).body);
  const handle = await pages(dev);
  const server = await listen(
    (request, response) => {
      if (!admit(request, response, { token, dev })) return;
      void (isApi(request) ? answerApi(backend, loads, request, response) : handle(request, response));
    },
    host,
    port,
  );
  // Node allows a request five minutes in all, which a large upload can exceed.
  if (loads instanceof Loading) server.requestTimeout = 0;
  const name = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
  const origin = `http://${name}:${(server.address() as AddressInfo).port}`;
  const address = token ? `${origin}/?token=${encodeURIComponent(token)}` : origin;
  if (shared) console.error(PUBLIC_DISPLAY);
  // A token that the user chose stays out of logs.
  console.log(`Aftertaste is at ${process.env.AFTERTASTE_TOKEN ? `${origin}/?token=YOUR_TOKEN` : address}`);
  return address;
}
