// Runs the usual commands once, so that the code cache holds the functions that they need.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle, saveCaches } from "../dist/code-cache.js";

const { main } = loadBundle();
const folder = mkdtempSync(join(tmpdir(), "kilter-"));
await main(["demo"]);
for (const file of ["start.json", "start.yaml"].map((name) => join(folder, name))) {
  await main(["init", "biogas", "--out", file]);
  await main(["plan", file, "--json"]);
}
await main(["plan", "fixtures/biogas-day.json"]);
await main(["solve", "fixtures/furniture.lp"]);
rmSync(folder, { recursive: true });
saveCaches();
// Whether the examples plan well is for the tests to say.
process.exitCode = 0;
