import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

/** The folders of lib. Each imports only from rows below its own. */
const LAYERS = [
  ["server", "spark"],
  ["questions"],
  ["build"],
  ["demo", "study", "explore"],
  ["model"],
  ["corpus", "formats"],
  ["taxonomy"],
  ["text", "stats"],
  ["runtime"],
];

const forbid = (files, ...patterns) => ({
  files,
  ignores: ["**/*.test.ts"],
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});
const upwards = (regex) => ({ regex, message: "Imports point one way: app → components → lib → db." });
const parentFolder = {
  regex: "^\\.\\./",
  message: "Reach other folders through @/, so that the direction shows.",
};
const framework = {
  regex: "^(react|react-dom|next)($|/)",
  message: "lib and db know nothing of React or Next.",
};
const serverOnly = {
  regex:
    "^(node:|better-sqlite3|drizzle-orm|@/db/|@/lib/(server|spark|questions|build|demo|formats|corpus/(?!filter/names|columns/days)|runtime/worker-file))",
  allowTypeImports: true,
  message: "The browser takes only types and pure functions from lib.",
};

const layer = (folder, below) =>
  forbid([`lib/${folder}/**`], parentFolder, framework, upwards("^@/(app|components|scripts|test)/"), {
    regex: `^@/lib/(?!(${[folder, ...below].join("|")})($|/))`,
    message: `lib/${folder} imports only from the layers below it: ${below.join(", ") || "none"}.`,
  });

export default defineConfig(
  {
    ignores: [".next", "dist", ".cache", ".aftertaste", "next-env.d.ts", "test-results", "playwright-report"],
  },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { "no-undef": "off", eqeqeq: ["error", "smart"] } },
  {
    files: ["app/**", "components/**"],
    extends: [reactHooks.configs.flat.recommended, next.configs["core-web-vitals"]],
  },
  forbid(["db/**"], parentFolder, framework, upwards("^@/(app|components|lib|scripts|test)/")),
  forbid(["lib/**"], { regex: ".", message: "Give this folder a row in LAYERS, in eslint.config.js." }),
  LAYERS.flatMap((row, at) => row.map((folder) => layer(folder, LAYERS.slice(at + 1).flat()))),
  forbid(["components/**"], parentFolder, serverOnly, upwards("^@/(app|scripts|test)/")),
  forbid(["app/**"], parentFolder, upwards("^@/(db|scripts|test)/")),
  forbid(["scripts/**"], parentFolder, upwards("^@/(app|components|test)/")),
  // These run before the bundler that resolves @/ is installed.
  forbid(["scripts/setup/**"], upwards("^@/")),
);
