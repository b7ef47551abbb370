// All that the command and the threads of a sweep run.
import { buildProgram } from "./program.js";

export async function main(args: readonly string[]): Promise<void> {
  try {
    await buildProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    (await import("./failure.js")).reportFailure(error);
  }
}

export async function serveCases(): Promise<void> {
  const { loadHighs } = await import("./engine.js");
  (await import("@kilter/run/worker")).serve({ solvers: { highs: loadHighs } });
}
