import { pathToFileURL } from "node:url";
import { writeWorkbook, writeYaml } from "@kilter/files";
import { jsonPieces } from "@kilter/report/parts";
import type { Planner } from "@kilter/scenario";
import { distFile } from "../dist-file.js";
import { type Content, extensionOf, writeWhole } from "./destination.js";

const yaml = (scenario: object, planner: Planner) => writeYaml(scenario, planner, { schema: schemaUrl(planner) });

const WRITERS: Readonly<Record<string, (scenario: object, planner: Planner) => Content | Promise<Content>>> = {
  ".yaml": yaml,
  ".yml": yaml,
  ".xlsx": writeWorkbook,
  ".json": (scenario, planner) => jsonPieces({ $schema: schemaUrl(planner), ...scenario }),
};

export const SCENARIO_EXTENSIONS = Object.keys(WRITERS);

/** In the form that the extension names. */
export async function writeScenario(file: string, scenario: unknown, planner: Planner): Promise<void> {
  writeWhole(file, await WRITERS[extensionOf(file)](withPlanner(scenario, planner), planner));
}

export function withPlanner(scenario: unknown, { name }: Planner): object {
  return { planner: name, ...(scenario as object) };
}

function schemaUrl({ name }: Planner): string {
  return pathToFileURL(distFile(`schemas/${name}.json`)).href;
}
