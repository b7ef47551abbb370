import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { collect, countOption, outputOptions, solverOptions } from "./flags.js";
import { HELP } from "./help.js";
import { plannerNames } from "./planners.js";
import { MODEL_EXTENSIONS } from "./solve/kinds.js";
import { harmless } from "./terminal/text.js";

const METHODS = ["auto", "primal", "dual", "network-simplex", "out-of-kilter"];
const OUTPUTS = ".html .xlsx .csv .json, or the model as .lp .mps";

/** The command line, built but not run. Each command's code is loaded only when it is chosen. */
export function buildProgram(): Command {
  const program = new Command("kilter")
    .description("Finds the best plan, checks it, and explains when there is none.")
    .version(manifest.version)
    .addHelpText("after", HELP.kilter)
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(harmless).join("\n")) })
    .exitOverride();
  const command = (name: keyof typeof HELP, description: string, options: readonly Option[]) => {
    const added = program.command(name).description(description).addHelpText("after", HELP[name]);
    for (const option of options) added.addOption(option);
    return added.showHelpAfterError(`See "kilter ${name} --help".`);
  };
  const planners = plannerNames.join(", ");

  command("demo", "run the built-in examples", [
    countOption("--example <number>", "which of the planner's examples"),
    ...planOptions(),
  ])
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
  return program;
}

function planOptions(): Option[] {
  const explore = new Option("--explore", "also run the planner's what-if analyses, which take further solves");
  return [...outputOptions(OUTPUTS), ...solverOptions(), explore];
}

function solveOptions(): Option[] {
  return [
    ...outputOptions(`${OUTPUTS} (a network also as .min)`),
    ...solverOptions(),
    new Option("--method <name>", "the algorithm for a linear problem").choices(METHODS).default("auto"),
    new Option("--trace", "print each step, by the textbook's rules"),
    new Option("--ranging", "show how far each cost and each limit can move"),
  ];
}

function initOptions(): Option[] {
  return [
    new Option("-o, --out <file>", "the file to write: .yaml .xlsx .json (default: PLANNER.yaml)"),
    new Option("--force", "replace the file if it exists"),
    new Option("--json", "print the starter as JSON, and write no file").conflicts("out"),
    new Option("--schema", "print the planner's JSON Schema, and write no file").conflicts("out"),
  ];
}

function sweepOptions(): Option[] {
  return [
    new Option("--vary <field=values>", "a list (1,2,5) or a range (0..10:2); repeat for a grid").argParser(collect),
    new Option("--table <file>", "variations in a .csv or .xlsx: a column a field, a row a case"),
    new Option("--sheet <name>", "the sheet that holds the table"),
    new Option("--days", "plan each day of the price file by itself"),
    new Option("--prices <file>", "a price file in place of the scenario's prices").implies({ days: true }),
    new Option("--column <name>", "the zone or column in that file"),
    new Option("--from <date>", "the first day, such as 2024-01-01").implies({ days: true }),
    new Option("--to <date>", "the last day").implies({ days: true }),
    new Option("-o, --out <file>", "write the rows to a file: .csv .json .xlsx .html"),
    new Option("--resume", "keep the rows that the file has, and plan the rest"),
    new Option("--json", "print one JSON object, with a row a line"),
    countOption("--workers <count>", "how many cases run at once (default: one a core)"),
    ...solverOptions(),
  ];
}
