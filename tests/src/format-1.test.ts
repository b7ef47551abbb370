// A file that users stored must open in every later release. These fixtures stand for those files, so they are
// never edited: when one fails, mend the code or add a migration.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { loadScenario } from "@kilter/files";
import { expect, test } from "vitest";
import { read, root } from "./testing/workspace.js";

test.each([
  ["polymer", "e66f35889a18acf7", 91462530.43],
  ["diet", "d080f36ba3e27cd4", 650.877901093],
  ["financing", "77fcc6b277a325bd", 2499.6569671],
  ["hydro", "a47212535a0f7994", 349628.730885],
  ["biogas", "f430aacf3fea379e", 1049.30671248],
])("a %s scenario of format 1 opens and plans as it did", async (name, hash, objective) => {
  const path = `tests/fixtures/format-1/${name}.json`;
  expect(createHash("sha256").update(read(path)).digest("hex").slice(0, 16)).toBe(hash);

  const planner = (await import(`@kilter/${name}`))[`${name}Planner`];
  const { scenario } = await loadScenario(join(root, path), { plannerFor: () => planner });
  const result = planner.plan(scenario);
  expect(result.status).toBe("optimal");
  expect(result.objective / objective).toBeCloseTo(1, 5);
});
