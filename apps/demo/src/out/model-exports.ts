import { exportWarnings, type Problem, writeLp, writeMps } from "@kilter/core";
import { warn } from "../terminal/streams.js";
import type { Content } from "./destination.js";

/** A problem as a file for another solver, by extension. Each warns of what other programs would misread. */
export function modelExports(problemOf: () => Problem): Record<string, () => Content> {
  const exporter = (format: "lp" | "mps", write: (problem: Problem) => Content) => () => {
    const problem = problemOf();
    const content = write(problem);
    exportWarnings(problem, format).forEach(warn);
    return content;
  };
  return { ".lp": exporter("lp", writeLp), ".mps": exporter("mps", writeMps) };
}
