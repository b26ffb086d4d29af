import { once } from "node:events";
import { createServer } from "node:net";
import { expect, it } from "vitest";
import { aftertaste } from "./command";
import { temporaryFolder } from "./fixture";

// What can go wrong with --spark before there is any Spark. The rest is in spark/.

const query = (...flags) => aftertaste(["query", "authenticity", ...flags], { cwd: temporaryFolder() });

it("names the address of a cluster that cannot be reached", async () => {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const target = `127.0.0.1:${server.address().port}`;
  const { status, stderr } = await query("--spark", `sc://${target}`, "--reviews", "r", "--businesses", "b");
  server.close();
  expect([status, stderr]).toEqual([1, expect.stringContaining(`Cannot reach Spark at ${target}`)]);
});

it("asks for all three flags", async () => {
  expect((await query("--reviews", "r")).stderr).toContain("--spark, --reviews and --businesses go together");
});

it("refuses a location that holds a credential, without repeating it", async () => {
  const { stderr } = await query(
    "--spark",
    "sc://localhost",
    "--reviews",
    "s3a://key:se/cret@bucket/r",
    "--businesses",
    "b",
  );
  expect(stderr).toBe("--reviews holds a credential. Give it to the cluster, in its environment.\n");
});
