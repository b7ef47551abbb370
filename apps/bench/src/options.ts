export interface BenchOptions {
  /** The folder that holds the sets of cases (`netlib/`, `miplib/`, …), each with its `expected.json`. */
  readonly cases: string;
  /** The folder that holds `make-network.mjs`. */
  readonly tools: string;
  /** Only the instances whose names match. */
  readonly only: RegExp;
  /** How many runs to take the best of; each suite has its default. */
  readonly runs?: number;
  readonly seed: number;
  /** Also time the slower peers. */
  readonly peers: boolean;
}

export interface Suite {
  run(options: BenchOptions): void | Promise<void>;
}
