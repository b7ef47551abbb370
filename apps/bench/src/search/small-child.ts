// Imports one solver, builds and solves the model on standard input, and prints the time and the optimum.
import { readFileSync } from "node:fs";
import type { SmallModel } from "./small-models.js";

const { sense, variables, rows }: SmallModel = JSON.parse(readFileSync(0, "utf8"));

async function byKilter(): Promise<number | undefined> {
  const { Model, solve } = await import("@kilter/core");
  const model = new Model(sense);
  const made = variables.map((options, at) => model.variable(`x${at}`, options));
  for (const [at, { terms, ...limits }] of rows.entries())
    model.row(
      `r${at}`,
      terms.map(([coefficient, variable]) => [coefficient, made[variable]] as const),
      limits,
    );
  const result = solve(model);
  return result.status === "optimal" ? result.objective : undefined;
}

async function byGlpk(): Promise<number | undefined> {
  const glpk = await (await import("glpk.js/node")).default();
  const vars = variables.map(({ cost }, at) => ({ name: `x${at}`, coef: cost }));
  const typeOf = (min?: number, max?: number) =>
    min === max ? glpk.GLP_FX : min === undefined ? glpk.GLP_UP : glpk.GLP_LO;
  const { result } = glpk.solve(
    {
      name: "small",
      objective: { direction: sense === "minimize" ? glpk.GLP_MIN : glpk.GLP_MAX, name: "objective", vars },
      subjectTo: rows.map(({ terms, min, max }, at) => ({
        name: `r${at}`,
        vars: terms.map(([coef, variable]) => ({ name: `x${variable}`, coef })),
        bnds: { type: typeOf(min, max), lb: min ?? 0, ub: max ?? 0 },
      })),
      bounds: variables.map(({ max }, at) => ({ name: `x${at}`, type: glpk.GLP_DB, lb: 0, ub: max })),
      generals: vars.filter((_, at) => variables[at].integer).map(({ name }) => name),
    },
    { msglev: glpk.GLP_MSG_OFF },
  );
  return result.status === glpk.GLP_OPT ? result.z : undefined;
}

const began = performance.now();
const result = await (process.argv[2] === "Kilter" ? byKilter() : byGlpk());
console.log(JSON.stringify({ ms: performance.now() - began, result }));
