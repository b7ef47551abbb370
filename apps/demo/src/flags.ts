import type { Method } from "@kilter/core";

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
  readonly csvTable?: string;
}

export interface CompareFlags extends SolverFlags, OutputFlags {}

export interface PlanFlags extends SolverFlags, OutputFlags {
  readonly explore?: boolean;
  readonly next?: string;
  /** In hours. */
  readonly after?: number;
}

export interface DemoFlags extends SolverFlags, OutputFlags {
  readonly explore?: boolean;
  readonly example?: number;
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
  readonly out?: readonly string[];
  readonly resume?: boolean;
  readonly json?: boolean;
  readonly workers?: number;
  readonly queue?: string;
}

export interface WorkerFlags {
  readonly queue: string;
  readonly workers?: number;
}
