import { execFileSync } from "node:child_process";
import type { Problem } from "@kilter/core";
import type { Product } from "@kilter/core/nonlinear";
import { type HydroScenario, hydroPlanner, type Reservoir } from "@kilter/hydro";
import { at } from "@kilter/scenario";
import { compile } from "../native.js";

/** Ipopt takes a limit beyond 1e19 for none. */
const NO_LIMIT = 1e20;

let program: string | undefined;

/** The best of several runs of Ipopt on a head-dependent scenario without decisions, from the volumes at rest. */
export function runIpopt(scenario: HydroScenario, runs: number) {
  program ??= compile("ipopt", "Ipopt", "pkg-config coinor-libipopt-dev", compilerFlags);
  const output = execFileSync(program, [`${runs}`], { input: inputOf(scenario), encoding: "utf8" });
  const [ms, objective, iterations] = output.split(" ").map(Number);
  return { ms, objective, iterations };
}

/** The cases have straight levels, and tailwaters that do not vary. */
function lineOf(dam?: Reservoir) {
  return dam?.level && !Array.isArray(dam.level) ? dam.level : { atZero: 0, perHm3: 0 };
}

/** The planner's own constraints, with the heads of empty reservoirs; the products add what the volumes give. */
function inputOf(scenario: HydroScenario): string {
  const { reservoirs, prices } = scenario;
  const tailOf = ({ tailwater, downstream }: Reservoir) =>
    tailwater === undefined ? reservoirs.find(({ name }) => name === downstream) : undefined;
  const whenEmpty = reservoirs.map((dam) => {
    const { productivityPerMetre = 0, productivity = 0, ...plant } = dam.plant ?? {};
    const head = lineOf(dam).atZero - at(dam.tailwater, 0, lineOf(tailOf(dam)).atZero);
    return { ...dam, plant: dam.plant && { ...plant, productivity: productivity + productivityPerMetre * head } };
  });
  const problem = hydroPlanner.model({ ...scenario, reservoirs: whenEmpty });
  const places = new Map(problem.variableNames?.map((name, variable) => [name, variable]));
  const start = new Float64Array(problem.costs.length);
  const products: Product[] = [];
  for (const dam of reservoirs) {
    for (const [period, price] of prices.entries()) {
      const find = ({ name }: Reservoir, what: string) => places.get(`${name} ${what} ${period + 1}`) ?? NaN;
      start[find(dam, "volume")] = dam.initialVolume;
      for (const other of [dam, tailOf(dam)]) {
        const worth = price * (dam.plant?.productivityPerMetre ?? 0) * lineOf(other).perHm3;
        if (other && worth)
          products.push([other === dam ? worth : -worth, find(dam, "turbine"), find(other, "volume")]);
      }
    }
  }
  return numbersOf(problem, products, start);
}

function numbersOf(problem: Problem, products: readonly Product[], start: Float64Array): string {
  const { costs, lower, upper, rowLower, rowUpper, matrix } = problem;
  const entriesOf = (column: number) =>
    [...matrix.index.subarray(matrix.start[column], matrix.start[column + 1])].flatMap((row, at) => [
      row,
      column,
      matrix.value[matrix.start[column] + at],
    ]);
  return [
    [matrix.columns, matrix.rows, matrix.start[matrix.columns], products.length, problem.offset],
    ...[...costs].map((cost, variable) => [lower[variable], upper[variable], cost, start[variable]]),
    ...[...rowLower].map((least, row) => [least, rowUpper[row]]),
    ...[...costs.keys()].map(entriesOf),
    ...products.map(([worth, x, y]) => [Math.max(x, y), Math.min(x, y), worth]),
  ]
    .map((line) => line.map((number) => Math.min(Math.max(number, -NO_LIMIT), NO_LIMIT)).join(" "))
    .join("\n");
}

function compilerFlags(): string[] {
  return [...execFileSync("pkg-config", ["--cflags", "ipopt"], { encoding: "utf8" }).trim().split(/\s+/), "-lipopt"];
}
