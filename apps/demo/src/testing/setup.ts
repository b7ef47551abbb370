import { fileURLToPath } from "node:url";
import { vi } from "vitest";

// The source runs in place of the bundle, but threads, the page's script and the schemas come from the build.
vi.mock("../dist-file.js", () => ({
  distFile: (path) => fileURLToPath(new URL(`../../dist/${path}`, import.meta.url)),
}));

// What the command writes to standard output and standard error goes to the test instead.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const writeSync = (descriptor, bytes, offset) => {
    globalThis.captured[descriptor] += bytes.subarray(offset);
    return bytes.length - offset;
  };
  return { ...fs, writeSync };
});
