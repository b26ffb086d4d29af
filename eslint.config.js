import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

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
    "^(node:|better-sqlite3|drizzle-orm|@/db/|@/lib/(dataset|derive|ingest|demo|server|runtime|questions)($|/))",
  allowTypeImports: true,
  message: "The browser takes only types and pure functions from lib.",
};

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
  forbid(["lib/**"], parentFolder, framework, upwards("^@/(app|components|scripts|test)/")),
  forbid(["components/**"], parentFolder, serverOnly, upwards("^@/(app|scripts|test)/")),
  forbid(["app/**"], parentFolder, upwards("^@/(db|scripts|test)/")),
  forbid(["scripts/**"], parentFolder, upwards("^@/(app|components|test)/")),
);
