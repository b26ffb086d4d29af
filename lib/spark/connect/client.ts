import { randomUUID } from "node:crypto";
import type { ServiceError } from "@grpc/grpc-js";
import type { Table } from "@uwdata/flechette";
import type { Endpoint } from "./endpoint";
import { BY_OPERATION, PROTOCOL, SERVICE, type Plan, type Response } from "./protocol";
import { explainFailure, SparkError } from "./spark-error";

const CONNECT_SECONDS = 20;
const FAREWELL_SECONDS = 3;

export interface Watcher {
  signal: AbortSignal;
  onTasks(done: number, total: number): void;
}

export interface Client {
  /** Runs a plan and gives its rows in batches. Aborting, or leaving the loop, stops it on the cluster too. */
  execute(session: string, plan: Plan, watcher?: Watcher): AsyncGenerator<Table>;
  release(session: string): Promise<void>;
  close(): Promise<void>;
}

const after = (seconds: number) => Date.now() + seconds * 1000;

/** A Spark Connect client. Those on npm need Node 22. */
export async function connect(endpoint: Endpoint): Promise<Client> {
  // Loaded here, so that commands without --spark do not pay for them.
  const [grpc, { default: protobuf }, { tableFromIPC }] = await Promise.all([
    import("@grpc/grpc-js"),
    import("protobufjs"),
    import("@uwdata/flechette"),
  ]);
  const { root } = protobuf.parse(PROTOCOL);
  const encoder = (name: string) => (message: object) =>
    Buffer.from(root.lookupType(name).encode(message).finish());
  const response = root.lookupType("Response");
  const decode = (bytes: Buffer) =>
    response.toObject(response.decode(bytes), { longs: Number, defaults: true }) as Response;

  const { target, secure, loopback, token, headers } = endpoint;
  const channel = new grpc.Client(
    `dns:${target}`,
    secure ? grpc.credentials.createSsl() : grpc.credentials.createInsecure(),
    {
      "grpc.max_receive_message_length": -1,
      "grpc.enable_http_proxy": Number(!loopback),
      "grpc.service_config_disable_resolution": 1,
      "grpc.max_reconnect_backoff_ms": 2000,
      // Notices a server that has gone silent. More often than this, Spark would hang up.
      "grpc.keepalive_time_ms": 6 * 60_000,
    },
  );
  const metadata = new grpc.Metadata();
  for (const [name, value] of headers) metadata.set(name, value);
  if (token) metadata.set("authorization", `Bearer ${token}`);
  const user = { id: endpoint.user };

  const farewells = new Set<Promise<void>>();
  /** Ends something on the server. If that fails, the server is gone or will end it by itself. */
  function tell(method: "Interrupt" | "ReleaseSession", message: object) {
    const sent = new Promise<void>((resolve) => {
      const options = { deadline: after(FAREWELL_SECONDS) };
      const [path, request] = [`${SERVICE}/${method}`, { ...message, user }];
      channel.makeUnaryRequest(path, encoder(method), decode, request, metadata, options, () => resolve());
    }).then(() => void farewells.delete(sent));
    farewells.add(sent);
    return sent;
  }

  async function* execute(session: string, plan: Plan, watcher?: Watcher) {
    watcher?.signal.throwIfAborted();
    const operation = randomUUID();
    const request = { session, user, plan, client: "aftertaste", operation };
    const path = `${SERVICE}/ExecutePlan`;
    const call = channel.makeServerStreamRequest(path, encoder("ExecutePlan"), decode, request, metadata);
    let [ended, silent] = [false, false];
    const cancel = () => call.cancel();
    const patience = setTimeout(() => {
      silent = channel.getChannel().getConnectivityState(false) !== grpc.connectivityState.READY;
      if (silent) cancel();
    }, CONNECT_SECONDS * 1000);
    watcher?.signal.addEventListener("abort", cancel);
    // Cancelling is reported as an error, which may come after the loop has been left.
    call.on("error", () => {});
    try {
      for await (const { batch, progress } of call as AsyncIterable<Response>) {
        const tasks = (kind: "tasks" | "completed") =>
          progress?.stages.reduce((sum, stage) => sum + stage[kind], 0) ?? 0;
        if (progress) watcher?.onTasks(tasks("completed"), tasks("tasks"));
        if (batch) yield tableFromIPC(new Uint8Array(batch.arrow));
      }
      ended = true;
    } catch (error) {
      watcher?.signal.throwIfAborted();
      if (silent)
        throw new SparkError(`Spark at ${target} did not answer within ${CONNECT_SECONDS} seconds.`);
      if (!(error instanceof Error && "details" in error)) throw error;
      ended = true;
      throw explainFailure(error as ServiceError, endpoint);
    } finally {
      clearTimeout(patience);
      watcher?.signal.removeEventListener("abort", cancel);
      if (!ended) void tell("Interrupt", { session, operation, by: BY_OPERATION }).then(cancel);
    }
  }

  return {
    execute,
    release: (session) => tell("ReleaseSession", { session }),
    close: () => Promise.all(farewells).then(() => channel.close()),
  };
}
