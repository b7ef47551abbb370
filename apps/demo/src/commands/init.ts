import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { editorSchema, writeWorkbook, writeYaml } from "@kilter/files";
import { harmless, jsonPieces } from "@kilter/report/parts";
import { loadPlanner } from "@kilter/run/planners";
import type { Planner } from "@kilter/scenario";
import { distFile } from "../dist-file.js";
import { refuseFile } from "../faults.js";
import type { InitFlags } from "../flags.js";
import { type Content, checkDestinations, extensionOf, writeWhole } from "../out/destination.js";
import { print, tell } from "../terminal/streams.js";

const yaml = (planner: Planner) => writeYaml(starterOf(planner), planner, { schema: schemaUrl(planner) });

const WRITERS: Readonly<Record<string, (planner: Planner) => Content | Promise<Content>>> = {
  ".yaml": yaml,
  ".yml": yaml,
  ".xlsx": (planner) => writeWorkbook(starterOf(planner), planner),
  ".json": (planner) => jsonPieces({ $schema: schemaUrl(planner), ...starterOf(planner) }),
};

export async function init(name: string, { out = `${name}.yaml`, force, json, schema }: InitFlags): Promise<void> {
  const planner = await loadPlanner(name);
  if (schema) return print(jsonPieces(await editorSchema(planner)));
  if (json) return print(jsonPieces(starterOf(planner)));

  checkDestinations([out], Object.keys(WRITERS), []);
  if (existsSync(out) && !force)
    refuseFile(out, "exists already; give --out another name, or add --force to replace it");
  writeWhole(out, await WRITERS[extensionOf(out)](planner));
  tell(harmless(`Wrote ${out}. Edit it, then run: kilter plan ${/^[\w./-]+$/.test(out) ? out : `"${out}"`}`));
}

function starterOf(planner: Planner) {
  return { planner: planner.name, ...(planner.starter() as object) };
}

function schemaUrl({ name }: Planner): string {
  return pathToFileURL(distFile(`schemas/${name}.json`)).href;
}
