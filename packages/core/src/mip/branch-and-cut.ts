import type { Space } from "./program.js";
import { Search, type Task } from "./search.js";
import { Tree } from "./tree/tree.js";

/** Searches a space and offers the plans that it finds. Returns a bound on its plans, or "unbounded". */
export function branchAndCut(space: Space, task: Task): number | "unbounded" {
  const search = new Search(space, task);
  if (!search.propagate()) return Infinity;
  const status = search.relaxation.optimize(search.cutoff());
  if (status === "unbounded") return status;
  if (status === "optimal") search.raiseBound(search.relaxation.objective);
  const tree = new Tree(search, status === "optimal", () => false);
  while (!task.monitor.passed() && tree.step());
  return search.bound;
}
