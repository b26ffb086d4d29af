// @ts-check
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const PINNED = "4.0.4";

/** @param {string} command @param {string[]} args @param {string} failure */
function run(command, args, failure) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", 2] });
  if (status !== 0) throw new Error(failure);
  return stdout.trim();
}

/** Installs PySpark, which holds all of Spark, in the user's cache folder. SPARK_VERSION picks another release. */
export function installSpark() {
  const version = process.env.SPARK_VERSION || PINNED;
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  run(java, ["--version"], "Spark needs Java 17 or 21, on PATH or in JAVA_HOME.");
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "aftertaste", `pyspark-${version}`);
  const [python, stamp] = [join(folder, "bin", "python"), join(folder, "installed")];
  if (!existsSync(stamp) || !existsSync(python)) {
    console.error(`Installing Spark ${version} in ${folder} (about a minute, once)…`);
    run(
      "python3",
      ["-m", "venv", "--clear", folder],
      "Spark needs Python 3.9 or later, with its venv module.",
    );
    const pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-compile"];
    run(python, [...pip, `pyspark==${version}`], `pip could not install pyspark ${version}.`);
    writeFileSync(stamp, "");
  }
  const find = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  const home = run(python, ["-c", find], `${folder} is damaged. Remove it, and run this again.`);
  const env = { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: "127.0.0.1", PYSPARK_PYTHON: python };
  return { version, python, home, env };
}
