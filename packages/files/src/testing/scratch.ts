import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { biogasPlanner } from "@kilter/biogas";
import { dietPlanner } from "@kilter/diet";
import { financingPlanner } from "@kilter/financing";
import { hydroPlanner } from "@kilter/hydro";
import { polymerPlanner } from "@kilter/polymer";
import { InputError, type Planner } from "@kilter/scenario";
import { onTestFinished } from "vitest";
import { loadScenario } from "../index.js";

/** Each makes its JSON Schema once, and not for every file. */
export const PLANNERS = [biogasPlanner, dietPlanner, financingPlanner, hydroPlanner, polymerPlanner].map(
  (planner): Planner => {
    const schema = planner.jsonSchema();
    return { ...planner, jsonSchema: () => schema };
  },
);

export function plannerFor(name: string): Planner {
  const planner = PLANNERS.find((each) => each.name === name);
  if (!planner) throw new InputError(`there is no planner "${name}"`);
  return planner;
}

export type Files = Record<string, string | Uint8Array | object>;

/** Writes the files into a folder that lasts as long as the test, and gives the path of the first. */
export function scratch(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "kilter-files-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isData = typeof content === "object" && !(content instanceof Uint8Array);
    writeFileSync(join(folder, name), isData ? JSON.stringify(content, null, 2) : content);
  }
  return join(folder, Object.keys(files)[0]);
}

export function load(files: Files) {
  return loadScenario(scratch(files), { plannerFor });
}

/** The message with which reading, or then the planner, refuses the files. It leaves the folder out. */
export async function refusal(files: Files): Promise<string> {
  const path = scratch(files);
  let locate = (error: InputError) => error;
  try {
    const loaded = await loadScenario(path, { plannerFor });
    locate = loaded.locate;
    loaded.planner.model(loaded.scenario);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return locate(error).message.replaceAll(join(dirname(path), "/"), "");
  }
  throw new Error("The files were accepted");
}

export const ENGINE = { planner: "biogas", units: [{ name: "Engine", maxPower: 800, gas: { idle: 0, perKwh: 0.4 } }] };

/** A scenario whose prices come from this file. */
export function withPrices(content: Files[string], settings = {}, others = {}): Files {
  return { "plan.json": { ...ENGINE, prices: { file: "prices.csv", ...settings }, ...others }, "prices.csv": content };
}

export async function readPrices(content: Files[string], settings = {}) {
  const { scenario, warnings } = await load(withPrices(content, settings));
  return { ...(scenario as { prices: number[]; times: string[]; stepMinutes: number }), warnings };
}

/** 1, 2, … count */
export function counting(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
