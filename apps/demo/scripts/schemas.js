import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { editorSchema } from "@kilter/files";
import { build } from "esbuild";

/** Writes the JSON Schema of each planner that the command knows. */
export async function writeSchemas(folder) {
  mkdirSync(folder, { recursive: true });
  const list = `${folder}/planners.mjs`;
  await build({ entryPoints: ["src/planners.ts"], outfile: list });
  const { loadPlanner, plannerNames } = await import(pathToFileURL(list));
  rmSync(list);
  for (const name of plannerNames) {
    const schema = await editorSchema(await loadPlanner(name));
    writeFileSync(`${folder}/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}
