import { Command, Option } from "commander";
import { outputOptions, solverOptions } from "./flags.js";

/** The command line, built but not run. Each command's code is loaded only when it is chosen. */
export function buildProgram(): Command {
  const program = new Command("kilter").exitOverride();
  const plan = program
    .command("plan <file>")
    .option("--explore")
    .action(async (file, flags) => (await import("./commands/plan.js")).plan(file, flags));
  const solve = program
    .command("solve <file>")
    .addOption(new Option("--method <name>").default("auto"))
    .action(async (file, flags) => (await import("./commands/solve.js")).solve(file, flags));
  for (const command of [plan, solve])
    for (const option of [...solverOptions(), ...outputOptions(".json")]) command.addOption(option);
  return program;
}
