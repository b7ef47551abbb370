// Large linear programs. Our time is that of the public `solve`, with its validation, its choice of method and its proof.
import { besideFastest } from "../lp/beside-fastest.js";
import type { BenchOptions } from "../options.js";

export function run(options: BenchOptions): Promise<void> {
  const title = "Large linear programs, beside each peer's faster method (target: at most 0.6 of highs, none over 2.5)";
  return besideFastest(options, { set: "large-lp", title, limitMs: 20_000 });
}
