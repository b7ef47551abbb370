// The command as a user meets it: how soon it answers, how a sweep uses a second core, and a backtest.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { bestOf, type Timed } from "../timing.js";

const KILTER = fileURLToPath(import.meta.resolve("@kilter/demo/dist/kilter.js"));
/** Several seconds a case, and a dozen cases a thread: each compiles the solver for itself, which takes seconds too. */
const SLOW_CASE = /hydro-10-dams-ramps/;

interface Row {
  readonly case: number;
  readonly values: Record<string, unknown>;
  readonly objective?: number;
}

export function run(options: BenchOptions): void {
  for (const [name, part] of Object.entries({ start: startUp, sweep: secondWorker, backtest }))
    if (options.only.test(name)) part(options);
}

function startUp(options: BenchOptions): void {
  const comparison = new Comparison("kilter plan beside an empty Node process (target: at most 6)", "node -e 0");
  for (const { name, expected } of casesOf({ ...options, only: /\.json$/ }, "textbook")) {
    const plan = [KILTER, "plan", join(options.cases, "textbook", `${name}.json`)];
    requireObjective(name, JSON.parse(node([...plan, "--json"]).result).objective, expected.objective);
    // In turns, so that a busy moment slows both.
    const pairs = Array.from({ length: options.runs ?? 10 }, () => [node(plan).ms, node(["-e", "0"]).ms]);
    comparison.add(name, Math.min(...pairs.map(([ours]) => ours)), Math.min(...pairs.map(([, empty]) => empty)));
  }
  comparison.finish();
}

function secondWorker(options: BenchOptions): void {
  const [{ name, expected }] = casesOf({ ...options, only: SLOW_CASE }, "large");
  const cases = [join(options.cases, "large", `${name}.json`), "--vary", "prices=x0.88..1.11:0.01"];
  const [one, two] = ["1", "2"].map((workers) => sweep([...cases, "--workers", workers]));
  requireObjective(name, one.result.find(({ values }) => values.prices === "x1")?.objective, expected.atMost);
  requireSame(two.result, one.result);
  const note = `${one.result.length} cases, ${(one.ms / two.ms).toFixed(2)} times as fast`;
  new Comparison("A sweep on two workers beside one (target: at least 1.6 times as fast)", "one worker").add(
    name,
    two.ms,
    one.ms,
    note,
  );
}

function backtest({ cases }: BenchOptions): void {
  const prices = ["--prices", join(cases, "prices/files/entsoe_old_ES_2024.csv")];
  const days = [join(cases, "textbook/biogas-day.json"), ...prices, "--from", "2024-01-01", "--to", "2024-09-30"];
  const [ours, theirs] = ["kilter", "highs"].map((solver) => sweep([...days, "--solver", solver]));
  requireSame(ours.result, theirs.result);
  const total = ours.result.reduce((sum, { objective = NaN }) => sum + objective, 0);
  const note = `${ours.result.length} days, a profit of ${total.toFixed(2)}`;
  new Comparison("A backtest, January to September 2024, the whole command", "highs").add(
    "biogas-day",
    ours.ms,
    theirs.ms,
    note,
  );
}

function requireSame(rows: readonly Row[], others: readonly Row[]): void {
  for (const [index, row] of rows.entries())
    requireObjective(`case ${row.case}`, row.objective, others[index]?.objective);
}

function sweep(args: readonly string[]): Timed<Row[]> {
  const { ms, result } = node([KILTER, "sweep", ...args, "--json"]);
  return { ms, result: JSON.parse(result).rows };
}

/** With no environment: a setting such as NODE_EXTRA_CA_CERTS slows every start, which would flatter the ratio. */
function node(args: readonly string[]): Timed<string> {
  return bestOf(1, () => execFileSync(process.execPath, args, { encoding: "utf8", env: {} }));
}
