import { InputError } from "@kilter/core";
import { jsonPieces, paint, reportLines } from "@kilter/report/parts";
import { loadPlanner, plannerNames } from "@kilter/run/planners";
import { exitCodeOf } from "../exit-codes.js";
import type { DemoFlags } from "../flags.js";
import { carryOut, solveJob } from "../job.js";
import { scenarioJob } from "../scenario-job.js";
import { screenOf } from "../terminal/screen.js";
import { print } from "../terminal/streams.js";

const NEXT_STEPS = `Next:
  kilter demo hydro --out report.html     a report with charts
  kilter init diet --out feed.xlsx        a scenario of your own
  kilter plan feed.xlsx`;

export async function demo(name: string | undefined, flags: DemoFlags): Promise<void> {
  if (name === undefined) return tour(flags);
  const planner = await loadPlanner(name);
  const { example = 1 } = flags;
  const examples = planner.examples();
  if (example > examples.length) throw new InputError(`--example: the last example of ${name} is ${examples.length}`);
  await carryOut(scenarioJob({ planner, scenario: examples[example - 1] }, flags.explore), flags);
  if (!flags.json && example < examples.length) print([`\nAnother: kilter demo ${name} --example ${example + 1}\n`]);
}

/** The first example of every planner. As JSON, their results by planner. */
async function tour(flags: DemoFlags): Promise<void> {
  if (flags.out || flags.example)
    throw new InputError(`${flags.out ? "--out" : "--example"} needs a planner: one of ${plannerNames.join(", ")}`);
  const screen = screenOf(flags.all);
  const results: Record<string, unknown> = {};
  for (const name of plannerNames) {
    const planner = await loadPlanner(name);
    const outcome = await solveJob(scenarioJob({ planner, scenario: planner.examples()[0] }, flags.explore), flags);
    results[name] = outcome.result;
    process.exitCode ||= exitCodeOf(outcome.result.status);
    const heading = paint(screen, "faint", `━━ kilter demo ${name} `.padEnd(Math.min(screen.width, 80), "━"));
    if (!flags.json) print([heading, "", ...reportLines(outcome.report(), screen), ""], "\n");
  }
  print(flags.json ? jsonPieces(results) : [NEXT_STEPS, "\n"]);
}
