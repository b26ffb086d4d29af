import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import { CompressionType, setCompressionCodec, tableFromArrays, tableToIPC } from "@uwdata/flechette";
import protobuf from "protobufjs";
import { expect, it, onTestFinished } from "vitest";
import { connect } from "./client";
import { parseEndpoint } from "./endpoint";
import { PROTOCOL, SERVICE, sqlPlan } from "./protocol";
import { Session } from "./session";

const { root } = protobuf.parse(PROTOCOL);
const { UNAVAILABLE, INTERNAL, UNIMPLEMENTED } = grpc.status;
const STREAMS = ["ExecutePlan", "ReattachExecute"];

const row = (value) => ({
  id: `row ${value}`,
  batch: { arrow: tableToIPC(tableFromArrays({ value: [value] })) },
});
const COMPLETE = { id: "end", complete: {} };
const failure = (code, details) => ({ code, details });

/** A server on loopback that plays one script for each stream that it is asked for. */
async function sessionOn(scripts, parameters = "") {
  const calls = [];
  const server = new grpc.Server();
  for (const method of [...STREAMS, "Interrupt", "ReleaseExecute", "ReleaseSession"]) {
    async function answer(call, reply) {
      calls.push({ method, ...call.request, headers: call.metadata.getMap() });
      if (reply) return reply(null, {});
      for (const step of scripts.shift()) {
        if (step.code) return call.emit("error", step);
        await promisify(call.write).call(call, step);
      }
      call.end();
    }
    const encode = (message) => Buffer.from(root.lookupType("Response").encode(message).finish());
    const decode = (bytes) => root.lookupType(method).decode(bytes).toJSON();
    server.register(
      `${SERVICE}/${method}`,
      answer,
      encode,
      decode,
      STREAMS.includes(method) ? "serverStream" : "unary",
    );
  }
  const port = await promisify(server.bindAsync).call(
    server,
    "127.0.0.1:0",
    grpc.ServerCredentials.createInsecure(),
  );
  onTestFinished(() => server.forceShutdown());
  const endpoint = parseEndpoint(`sc://127.0.0.1:${port}/${parameters}`, {});
  const session = new Session(await connect(endpoint), endpoint.session);
  const values = () =>
    session
      .rows(sqlPlan("SELECT value"))
      .then((rows) => rows.map(({ value }) => value))
      .finally(() => session.close());
  return { calls, values };
}

const story = (calls) =>
  calls.flatMap(({ method, after }) => (STREAMS.includes(method) ? `${method} ${after ?? ""}`.trim() : []));

it("takes up a job after the last response, when its stream breaks or ends early", async () => {
  const { calls, values } = await sessionOn([
    [row(1)],
    [failure(UNAVAILABLE, "gone")],
    [row(2)],
    [failure(INTERNAL, "[INVALID_CURSOR.DISCONNECTED]")],
    [row(3), COMPLETE],
  ]);
  expect(await values()).toEqual([1, 2, 3]);
  expect(story(calls)).toEqual([
    "ExecutePlan",
    ...[1, 1, 2, 2].map((after) => `ReattachExecute row ${after}`),
  ]);
  expect(calls[0].options).toEqual([{ reattach: { reattachable: true } }]);
  expect(calls.find(({ method }) => method === "ReleaseExecute")).toMatchObject({
    operation: calls[0].operation,
    all: {},
  });
});

it.each([
  failure(INTERNAL, "[INVALID_HANDLE.OPERATION_NOT_FOUND]"),
  failure(UNIMPLEMENTED, "no such method"),
])("sends a plan again if it never arrived: $details", async (refusal) => {
  const { calls, values } = await sessionOn([
    [failure(UNAVAILABLE, "starting")],
    [refusal],
    [row(7), COMPLETE],
  ]);
  expect(await values()).toEqual([7]);
  expect(story(calls)).toEqual(["ExecutePlan", "ReattachExecute", "ExecutePlan"]);
});

it("never starts over once rows have come, and does not retry a job's own failure", async () => {
  const lost = await sessionOn([[row(1)], [failure(INTERNAL, "[INVALID_HANDLE.OPERATION_NOT_FOUND]")]]);
  await expect(lost.values()).rejects.toThrow("OPERATION_NOT_FOUND");
  const failed = await sessionOn([[failure(INTERNAL, "[DIVIDE_BY_ZERO]")]]);
  await expect(failed.values()).rejects.toThrow("The Spark job failed: [DIVIDE_BY_ZERO]");
  expect([lost, failed].map(({ calls }) => story(calls).length)).toEqual([2, 1]);
});

it("gives up on a server that stays unavailable", async () => {
  const { calls, values } = await sessionOn(Array(99).fill([failure(UNAVAILABLE, "down")]));
  await expect(values()).rejects.toThrow(/Cannot reach Spark at 127.0.0.1:\d+ \(down\)/);
  expect(story(calls).length).toBeGreaterThan(3);
});

it("reads rows compressed with zstd, and names the setting for another codec", async () => {
  const same = Int32Array.from({ length: 16 }, () => 0x07070707);
  function compressed(codec) {
    // A Zstandard frame of one block that repeats one byte (RFC 8878, sections 3.1.1.1 and 3.1.1.2).
    const encode = ({ length, 0: byte }) =>
      Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, length, (length << 3) | 3, length >> 5, 0, byte);
    setCompressionCodec(codec, { encode });
    const arrow = tableToIPC(tableFromArrays({ value: same }), { codec });
    setCompressionCodec(codec, undefined);
    expect(Buffer.from(arrow).includes(Buffer.from(same.buffer))).toBe(false);
    return sessionOn([[{ id: "rows", batch: { arrow } }, COMPLETE]]);
  }
  expect(await (await compressed(CompressionType.ZSTD)).values()).toEqual([...same]);
  await expect((await compressed(CompressionType.LZ4_FRAME)).values()).rejects.toThrow(
    "arrow.compression.codec to zstd or none",
  );
});

it("takes session_id and user_agent as Spark's clients do, and leaves that session open", async () => {
  const id = "550e8400-e29b-41d4-a716-446655440000";
  const { calls, values } = await sessionOn(
    [[row(1), COMPLETE]],
    `;session_id=${id};user_agent=thesis;x-cluster=7`,
  );
  await values();
  expect(calls[0]).toMatchObject({ session: id, client: "thesis", headers: { "x-cluster": "7" } });
  expect(Object.keys(calls[0].headers).filter((name) => name.includes("_"))).toEqual([]);
  expect(calls.map(({ method }) => method)).toEqual(["ExecutePlan", "ReleaseExecute"]);
  expect(() => parseEndpoint("sc://localhost/;session_id=mine", {})).toThrow("not a UUID");
});
