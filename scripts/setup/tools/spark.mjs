// @ts-check
import { homedir } from "node:os";
import { join } from "node:path";
import { pythonWith } from "./python.mjs";
import { outputOf } from "../run.mjs";

const PINNED = "4.0.4";

/** Installs PySpark, which holds all of Spark, in the user's cache folder. SPARK_VERSION picks another release. */
export function installSpark() {
  const version = process.env.SPARK_VERSION || PINNED;
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  outputOf(java, ["--version"], "Spark needs Java 17 or 21, on PATH or in JAVA_HOME.");
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const folder = join(cache, "aftertaste", `pyspark-${version}`);
  const python = pythonWith(folder, [`pyspark==${version}`]);
  const find = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  const home = outputOf(python, ["-c", find], `${folder} is damaged. Remove it, and run this again.`);
  const env = { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: "127.0.0.1", PYSPARK_PYTHON: python };
  return { version, python, home, env };
}
