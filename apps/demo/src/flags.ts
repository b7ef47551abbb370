import type { Method } from "@kilter/core";
import { InvalidArgumentError, Option } from "commander";

/** How long and how hard to solve. */
export interface SolverFlags {
  /** In seconds. */
  readonly timeLimit: number;
  /** Absent unless the user gave it: some planners work harder on their bound only then. */
  readonly gap?: number;
  readonly solver: "kilter" | "highs";
}

/** Where the answer goes. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: readonly string[];
  readonly all?: boolean;
}

export interface PlanFlags extends SolverFlags, OutputFlags {
  readonly explore?: boolean;
}

export interface SolveFlags extends SolverFlags, OutputFlags {
  readonly method: Method;
  readonly trace?: boolean;
  readonly ranging?: boolean;
}

export interface InitFlags {
  readonly out?: string;
  readonly force?: boolean;
  readonly json?: boolean;
  readonly schema?: boolean;
}

export interface SweepFlags extends SolverFlags {
  readonly vary?: readonly string[];
  readonly table?: string;
  readonly sheet?: string;
  readonly days?: boolean;
  readonly prices?: string;
  readonly column?: string;
  readonly from?: string;
  readonly to?: string;
  readonly out?: string;
  readonly resume?: boolean;
  readonly json?: boolean;
  readonly workers?: number;
}

export function solverOptions(): Option[] {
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

export function outputOptions(extensions: string): Option[] {
  return [
    new Option("--json", "print the result as JSON, and nothing else"),
    new Option("-o, --out <file>", `also write a file: ${extensions}; may be repeated`).argParser(collect),
    new Option("--all", "print long tables whole"),
  ];
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function numberWhere(accepts: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !accepts(Number(text))) throw new InvalidArgumentError(`It must be ${wanted}.`);
    return Number(text);
  };
}

export function countOption(flags: string, description: string): Option {
  const isCount = (value: number) => Number.isInteger(value) && value >= 1;
  return new Option(flags, description).argParser(numberWhere(isCount, "a whole number from 1 up"));
}
