import { Model, type Problem, type Row, type Variable } from "@kilter/core";
import type { Portfolio } from "../portfolio.js";
import { addBudgets } from "./budgets.js";
import { addGroups, addMinimumShares, addPrerequisites, addShares, type Prerequisite } from "./projects.js";

export interface FinancingModel {
  readonly problem: Problem;
  /** By project. */
  readonly shares: readonly Variable[];
  readonly budgets: readonly Row[];
  readonly groups: readonly Row[];
  readonly prerequisites: readonly Prerequisite[];
}

export function buildModel(portfolio: Portfolio): FinancingModel {
  const model = new Model("maximize");
  const shares = addShares(model, portfolio);
  const budgets = addBudgets(model, portfolio, shares);
  const groups = addGroups(model, portfolio, shares);
  const prerequisites = addPrerequisites(model, portfolio, shares);
  addMinimumShares(model, portfolio, shares);
  return { problem: model.compile(), shares, budgets, groups, prerequisites };
}
