import { join } from "node:path";

/** This module runs from db/ in tests and from dist/ once bundled; both are one level down. */
export const packageRoot = join(import.meta.dirname, "..");
