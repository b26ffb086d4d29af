import { join } from "node:path";
import { packageRoot } from "@/db/package-root";

/** Where the build puts lib/…/NAME.worker.ts. */
export const workerFile = (name: string) => join(packageRoot, "dist", `${name}.worker.js`);
