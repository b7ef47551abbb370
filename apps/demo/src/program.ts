import { plannerNames } from "@kilter/run/planners";
import { Command, type Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { HELP } from "./help.js";
import {
  compareOptions,
  demoOptions,
  initOptions,
  planOptions,
  solveOptions,
  sweepOptions,
  workerOptions,
} from "./options.js";
import { MODEL_EXTENSIONS } from "./solve/kinds.js";

/** The command line, built but not run. Each command's code is loaded only when it is chosen. */
export function buildProgram(): Command {
  const program = new Command("kilter")
    .description("Finds the best plan, checks it, and explains when there is none.")
    .version(manifest.version)
    .addHelpText("after", HELP.kilter)
    // A complaint quotes what was typed, so `reportFailure` prints it.
    .configureOutput({ outputError() {} })
    .exitOverride();
  const command = (name: keyof typeof HELP, description: string, options: readonly Option[]) => {
    const added = program.command(name).description(description).addHelpText("after", HELP[name]);
    for (const option of options) added.addOption(option);
    return added.exitOverride((error) => {
      error.message += `\nSee "kilter ${name} --help".`;
      throw error;
    });
  };
  const planners = plannerNames.join(", ");

  command("demo", "run the built-in examples", demoOptions())
    .argument("[planner]", `one of ${planners}; default all`)
    .action(async (name, flags) => (await import("./commands/demo.js")).demo(name, flags));

  command("plan", "plan a scenario", planOptions())
    .argument("<file>", "a scenario: .json .yaml .xlsx")
    .action(async (file, flags) => (await import("./commands/plan.js")).plan(file, flags));

  command("solve", "solve a model file", solveOptions())
    .argument("<file>", `${MODEL_EXTENSIONS}, also gzipped`)
    .action(async (file, flags) => (await import("./commands/solve.js")).solve(file, flags));

  command("init", "write a starter scenario", initOptions())
    .argument("<planner>", `one of ${planners}`)
    .action(async (name, flags) => (await import("./commands/init.js")).init(name, flags));

  command("sweep", "plan many variations of a scenario", sweepOptions())
    .argument("<file>", "the scenario to vary")
    .action(async (file, flags) => (await import("./commands/sweep.js")).sweep(file, flags));

  command("compare", "show what differs between two plans, and at what cost", compareOptions())
    .argument("<a>", "a scenario, or a result that was saved as .json")
    .argument("<b>", "another, for the same planner")
    .action(async (a, b, flags) => (await import("./commands/compare.js")).compare(a, b, flags));

  command("worker", "plan the cases of sweeps that use --queue", workerOptions()).action(async (flags) =>
    (await import("./commands/worker.js")).worker(flags),
  );
  return program;
}
