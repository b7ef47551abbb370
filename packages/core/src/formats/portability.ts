/** What it takes for other programs to read a written file as the same problem. */
import { Extension } from "../model/extension.js";
import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { validGeneralProblem } from "../model/validate.js";
import { CONSTANT_VARIABLE, type LegalNames, legalNames } from "./names.js";
import { INFINITE_LIMIT } from "./numbers.js";

/**
 * The problem as it is written, and its names. Readers disagree on the sign of an objective's constant in MPS, and some
 * refuse one in LP, so it becomes the cost of a variable that is fixed at 1. Our readers fold that back.
 */
export function portable(input: Problem | Model): { problem: Problem; names: LegalNames } {
  const problem = validGeneralProblem(input);
  const names = legalNames(problem);
  if (problem.offset === 0) return { problem, names };
  const extension = new Extension({ ...problem, quadratic: undefined });
  const one = extension.variable(problem.offset);
  const extended = extension.problem();
  extended.lower[one] = extended.upper[one] = 1;
  return {
    problem: { ...extended, offset: 0, quadratic: problem.quadratic },
    names: { ...names, variables: [...names.variables, CONSTANT_VARIABLE] },
  };
}

/** Sentences that say which programs will misread or refuse the problem's file, and what to do. Mostly there are none. */
export function exportWarnings(input: Problem | Model, format: "lp" | "mps"): string[] {
  const { sense, quadratic, conditions = [], integer, lower, upper, rowLower, rowUpper } = validGeneralProblem(input);
  const isFractional = (bound: number, variable: number) => integer?.[variable] === 1 && bound !== Math.round(bound);
  const isHuge = (limit: number) => Number.isFinite(limit) && Math.abs(limit) >= INFINITE_LIMIT;
  const warnings = [
    format === "mps" &&
      sense === "maximize" &&
      "This model maximises, which an MPS file says in an OBJSENSE section. cbc ignores that section and minimises unless it is given -max, and glpsol refuses it. Both read an LP file right.",
    format === "lp" && rowLower.length === 0 && "The model has no rows, and glpsol refuses an LP file without any.",
    quadratic && "The objective is quadratic: glpsol cannot read this file, and cbc may misread it.",
    conditions.length > 0 &&
      "The model has indicators, ordered sets or semi-continuous variables: glpsol cannot read this file, and cbc may refuse or misread it.",
    (lower.some(isFractional) || upper.some(isFractional)) &&
      "An integer variable has a bound that is not whole, which glpsol refuses to solve.",
    [lower, upper, rowLower, rowUpper].some((limits) => limits.some(isHuge)) &&
      "The model has a limit of 1e20 or more, which most programs read as no limit, Kilter among them.",
  ];
  return warnings.filter((warning) => typeof warning === "string");
}
