// How the flags are typed, checked and explained. What they come to is in flags.ts.
import { InvalidArgumentError, Option } from "commander";

const METHODS = ["auto", "primal", "dual", "interior-point", "network-simplex", "out-of-kilter"];
const OUTPUTS = ".html .xlsx .csv .json, or the model as .lp .mps";

export function demoOptions(): Option[] {
  return [countOption("--example <number>", "which of the planner's examples"), ...planningOptions()];
}

export function planOptions(): Option[] {
  return [
    ...planningOptions(),
    new Option("--next <file>", "also write the scenario that follows: .yaml .xlsx .json"),
    new Option("--after <hours>", "how much of the plan is carried out before it").argParser(
      numberWhere((hours) => hours > 0 && hours < Infinity, "a number of hours, such as 24"),
    ),
  ];
}

export function compareOptions(): Option[] {
  return [...outputOptions(".html .xlsx .csv .json"), ...solverOptions()];
}

function planningOptions(): Option[] {
  const explore = new Option("--explore", "also run the planner's what-if analyses, which take further solves");
  return [...outputOptions(OUTPUTS), ...solverOptions(), explore];
}

export function solveOptions(): Option[] {
  return [
    ...outputOptions(`${OUTPUTS} (a network also as .min)`),
    ...solverOptions(),
    new Option("--method <name>", "the algorithm for a linear problem").choices(METHODS).default("auto"),
    new Option("--trace", "print each step, by the textbook's rules"),
    new Option("--ranging", "show how far each cost and each limit can move"),
  ];
}

export function initOptions(): Option[] {
  return [
    new Option("-o, --out <file>", "the file to write: .yaml .xlsx .json (default: PLANNER.yaml)"),
    new Option("--force", "replace the file if it exists"),
    new Option("--json", "print the starter as JSON, and write no file").conflicts("out"),
    new Option("--schema", "print the planner's JSON Schema, and write no file").conflicts("out"),
  ];
}

export function sweepOptions(): Option[] {
  return [
    new Option("--vary <field=values>", "a list (1,2,5) or a range (0..10:2); repeat for a grid").argParser(collect),
    new Option("--table <file>", "variations in a .csv or .xlsx: a column a field, a row a case"),
    new Option("--sheet <name>", "the sheet that holds the table"),
    new Option("--days", "plan each day of the price file by itself, carrying nothing over (see rolling)"),
    new Option("--prices <file>", "a price file in place of the scenario's prices").implies({ days: true }),
    new Option("--column <name>", "the zone or column in that file"),
    new Option("--from <date>", "the first day, such as 2024-01-01").implies({ days: true }),
    new Option("--to <date>", "the last day").implies({ days: true }),
    new Option("-o, --out <file>", "write the rows to a file: .csv .json .xlsx .html; may be repeated").argParser(
      collect,
    ),
    new Option("--resume", "keep the rows of an interrupted sweep, and plan the rest"),
    new Option("--json", "print one JSON object, with a row a line"),
    workersOption(),
    new Option("--queue <address>", "hand the cases to the workers of a Redis server: redis://HOST").conflicts(
      "workers",
    ),
    ...solverOptions(),
  ];
}

export function workerOptions(): Option[] {
  return [new Option("--queue <address>", "the Redis server: redis://HOST").makeOptionMandatory(), workersOption()];
}

function workersOption(): Option {
  return countOption("--workers <count>", "how many cases run at once (default: one a core)");
}

function solverOptions(): Option[] {
  return [
    new Option("--time-limit <seconds>", "stop after this long, with the best plan so far")
      .argParser(numberWhere((seconds) => seconds >= 0, "a number of seconds, such as 30"))
      .default(60),
    new Option("--gap <fraction>", "count a plan as proven this close to its bound (default: 1e-6)").argParser(
      numberWhere((gap) => gap >= 0 && gap <= 1, "a fraction from 0 to 1, such as 0.01 for 1%"),
    ),
    new Option("--solver <name>", "the engine").choices(["kilter", "highs"]).default("kilter"),
  ];
}

function outputOptions(extensions: string): Option[] {
  return [
    new Option("--json", "print the result as JSON, and nothing else"),
    new Option("-o, --out <file>", `also write a file: ${extensions}; may be repeated`).argParser(collect),
    new Option("--all", "print long tables whole"),
    new Option("--csv-table <title>", "the table that a .csv file holds (default: the first)"),
  ];
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function numberWhere(accepts: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !accepts(Number(text))) throw new InvalidArgumentError(`It must be ${wanted}.`);
    return Number(text);
  };
}

function countOption(flags: string, description: string): Option {
  const isCount = (value: number) => Number.isInteger(value) && value >= 1;
  return new Option(flags, description).argParser(numberWhere(isCount, "a whole number from 1 up"));
}
