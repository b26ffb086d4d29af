// @ts-check
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The Chromium named by CHROMIUM_PATH or found on PATH; without one, Playwright uses its own. */
function systemBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    process.env.CHROMIUM_PATH ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

export const launchOptions = () => ({
  executablePath: systemBrowser(),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});

/** @param {string} command @param {string[]} args */
const succeeds = (command, args) => spawnSync(command, args, { stdio: ["ignore", 2, 2] }).status === 0;

/** @param {string} root */
export function installBrowser(root) {
  if (systemBrowser()) return;
  const playwright = join(root, "node_modules", "@playwright", "test", "cli.js");
  if (succeeds(process.execPath, [playwright, "install", "chromium", "--only-shell"])) return;
  const asRoot = process.getuid?.() === 0;
  if (asRoot && succeeds("apt-get", ["update"]) && succeeds("apt-get", ["install", "-y", "chromium"])) return;
  console.error(
    'The browser tests need Chromium, and it could not be downloaded. Install it ("sudo apt-get install chromium" on Debian), or set CHROMIUM_PATH to a Chrome or Chromium, and run "npm test" again.',
  );
  process.exit(1);
}
