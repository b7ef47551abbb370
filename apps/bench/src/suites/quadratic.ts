// Maros and Mészáros' convex quadratic programs. Our time is that of the public `solve`, with its proof.
import { besideFastest } from "../lp/beside-fastest.js";
import type { BenchOptions } from "../options.js";

export function run(options: BenchOptions): Promise<void> {
  const title = "Convex quadratic programs (target: at most 0.5 of highs)";
  return besideFastest(options, { set: "quadratic", title, limitMs: 5000 });
}
