import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { installSpark } from "@/scripts/setup/tools/spark.mjs";

const HOST = "127.0.0.1";
const LIGHT = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

export const TOKEN = "a-token-for-the-tests";

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Ends a process of ours with all that it started, as a worker starts its executor. */
export function killGroup(pid) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

/** Starts a master, two workers and a Connect server on loopback. They end with this process at the latest. */
export async function startStandalone(connectPort) {
  const { home, env } = installSpark();
  const folder = mkdtempSync(join(tmpdir(), "aftertaste-spark-"));
  const children = new Map();
  const logOf = (name) => join(folder, `${name}.log`);

  function start(name, script, args, more = {}) {
    const log = openSync(logOf(name), "a");
    const child = spawn("nice", ["bash", join(home, "bin", script), ...args.map(String)], {
      cwd: folder,
      detached: true,
      stdio: ["ignore", log, log],
      env: { ...env, SPARK_LOCAL_DIRS: folder, ...more },
    });
    children.set(name, child);
    return child.pid;
  }

  async function until(name, pattern) {
    for (const deadline = Date.now() + 240_000; ; await setTimeout(200)) {
      const log = readFileSync(logOf(name), "utf8");
      if (pattern.test(log)) return;
      if (Date.now() > deadline || children.get(name).exitCode !== null)
        throw new Error(`Spark's ${name} did not start:\n${log.slice(-3000)}`);
    }
  }

  function stop() {
    for (const { pid } of children.values()) killGroup(pid);
    children.clear();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));

  const [masterPort, port] = [await freePort(), connectPort ?? (await freePort())];
  const master = `spark://${HOST}:${masterPort}`;
  const daemon = (name, kind, args) =>
    start(
      name,
      "spark-class",
      [`org.apache.spark.deploy.${kind}`, "--host", HOST, "--webui-port", 0, ...args],
      {
        SPARK_DAEMON_MEMORY: "256m",
        SPARK_DAEMON_JAVA_OPTS: `${LIGHT} -Dspark.master.rest.enabled=false`,
      },
    );
  daemon("master", "master.Master", ["--port", masterPort]);
  await until("master", /elected leader/);
  const workers = ["worker-1", "worker-2"].map((name) => {
    mkdirSync(join(folder, name));
    return daemon(name, "worker.Worker", ["--cores", 1, "--memory", "1g", "--work-dir", name, master]);
  });
  const settings = {
    "spark.connect.grpc.binding.address": HOST,
    "spark.connect.grpc.binding.port": port,
    "spark.connect.progress.reportInterval": "100ms",
    "spark.driver.host": HOST,
    "spark.driver.memory": "1g",
    "spark.driver.extraJavaOptions": LIGHT,
    "spark.executor.extraJavaOptions": "-XX:+UseSerialGC",
    "spark.ui.enabled": false,
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.shuffle.partitions": 2,
    "spark.sql.files.maxPartitionBytes": "8m",
    "spark.shuffle.io.maxRetries": 0,
  };
  const service = "org.apache.spark.sql.connect.service.SparkConnectServer";
  const flags = Object.entries(settings).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
  start("connect", "spark-submit", ["--master", master, "--class", service, ...flags], {
    SPARK_CONNECT_AUTHENTICATE_TOKEN: TOKEN,
  });
  await until("connect", /Spark Connect server started/);
  await until("connect", /Registered executor[^]*Registered executor/);
  return { url: `sc://${HOST}:${port}`, workers, log: logOf("connect"), stop };
}
