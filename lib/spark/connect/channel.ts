import type { Endpoint } from "./endpoint";
import { PROTOCOL, SERVICE, type Response } from "./protocol";
import { SparkError } from "./spark-error";

const CONNECT_SECONDS = 20;
const FAREWELL_SECONDS = 3;

export type Channel = Awaited<ReturnType<typeof openChannel>>;

/** The gRPC calls of Spark Connect. */
export async function openChannel({ target, secure, loopback, token, headers, user, agent }: Endpoint) {
  // Loaded here, so that commands without --spark do not pay for them.
  const [grpc, { default: protobuf }] = await Promise.all([import("@grpc/grpc-js"), import("protobufjs")]);
  const { root } = protobuf.parse(PROTOCOL);
  const encoder = (name: string) => (message: object) =>
    Buffer.from(
      root
        .lookupType(name)
        .encode({ ...message, user: { id: user }, client: agent })
        .finish(),
    );
  const response = root.lookupType("Response");
  const decode = (bytes: Buffer) =>
    response.toObject(response.decode(bytes), { longs: Number, defaults: true }) as Response;

  const client = new grpc.Client(
    `dns:${target}`,
    secure ? grpc.credentials.createSsl() : grpc.credentials.createInsecure(),
    {
      "grpc.max_receive_message_length": -1,
      "grpc.enable_http_proxy": Number(!loopback),
      "grpc.service_config_disable_resolution": 1,
      "grpc.initial_reconnect_backoff_ms": 200,
      "grpc.max_reconnect_backoff_ms": 2000,
      // Notices a server that has gone silent. More often than this, Spark would hang up.
      "grpc.keepalive_time_ms": 6 * 60_000,
    },
  );
  const metadata = new grpc.Metadata();
  for (const [name, value] of headers) metadata.set(name, value);
  if (token) metadata.set("authorization", `Bearer ${token}`);

  return {
    /** Aborting, or leaving the loop, ends the call. The job goes on. */
    async *stream(method: "ExecutePlan" | "ReattachExecute", message: object, signal?: AbortSignal) {
      const call = client.makeServerStreamRequest(
        `${SERVICE}/${method}`,
        encoder(method),
        decode,
        message,
        metadata,
      );
      const cancel = () => call.cancel();
      let silent = false;
      const patience = setTimeout(() => {
        silent = client.getChannel().getConnectivityState(false) !== grpc.connectivityState.READY;
        if (silent) cancel();
      }, CONNECT_SECONDS * 1000);
      signal?.addEventListener("abort", cancel);
      // Cancelling is reported as an error, which may come after the loop has been left.
      call.on("error", () => {});
      try {
        yield* call as AsyncIterable<Response>;
      } catch (error) {
        throw silent
          ? new SparkError(`Spark at ${target} did not answer within ${CONNECT_SECONDS} seconds.`)
          : error;
      } finally {
        clearTimeout(patience);
        signal?.removeEventListener("abort", cancel);
        cancel();
      }
    },

    /** Ends something on the server. If that fails, the server is gone or will end it by itself. */
    tell: (method: "Interrupt" | "ReleaseExecute" | "ReleaseSession", message: object) =>
      new Promise<void>((resolve) => {
        const options = { deadline: Date.now() + FAREWELL_SECONDS * 1000 };
        client.makeUnaryRequest(
          `${SERVICE}/${method}`,
          encoder(method),
          () => null,
          message,
          metadata,
          options,
          () => resolve(),
        );
      }),

    close: () => client.close(),
  };
}
