import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@/db/package-root";

const PAGE_BYTES = 2 ** 16;
const LINE_BYTES = 64;

const compiled = new Map<string, WebAssembly.Module>();

/**
 * Starts the WebAssembly that the build makes of kernels/NAME.ts, in a memory of its own. That has an area of each of
 * these sizes in bytes, which starts on a cache line, and `at` has their addresses.
 */
export function startKernel<Functions, Area extends string>(name: string, sizes: Record<Area, number>) {
  const module =
    compiled.get(name) ?? new WebAssembly.Module(readFileSync(join(packageRoot, "dist", `${name}.wasm`)));
  compiled.set(name, module);
  const at = { ...sizes };
  let end = 0;
  for (const area in sizes) {
    at[area] = end;
    end += LINE_BYTES * Math.ceil(sizes[area] / LINE_BYTES);
  }
  const memory = new WebAssembly.Memory({ initial: Math.ceil(end / PAGE_BYTES) });
  const { buffer } = memory;
  return {
    run: new WebAssembly.Instance(module, { env: { memory } }).exports as Functions,
    at,
    view: <View>(
      area: Area,
      Type: { new (buffer: ArrayBuffer, offset: number, length: number): View; BYTES_PER_ELEMENT: number },
    ) => new Type(buffer, at[area], sizes[area] / Type.BYTES_PER_ELEMENT),
  };
}
