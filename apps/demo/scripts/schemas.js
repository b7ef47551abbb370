import { mkdirSync, writeFileSync } from "node:fs";
import { editorSchema } from "@kilter/files";
import { loadPlanner, plannerNames } from "@kilter/run/planners";

/** Writes the JSON Schema of each planner that the command knows. */
export async function writeSchemas(folder) {
  mkdirSync(folder, { recursive: true });
  for (const name of plannerNames) {
    const schema = await editorSchema(await loadPlanner(name));
    writeFileSync(`${folder}/${name}.json`, `${JSON.stringify(schema, null, 2)}\n`);
  }
}
