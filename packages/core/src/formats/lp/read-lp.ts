import type { Problem } from "../../model/problem.js";
import { Draft } from "../draft.js";
import { parseNumber } from "../numbers.js";
import { addCurve, type Curve } from "../piecewise.js";
import { plainText } from "../text.js";
import { readCostCurve, readCurve, readGeneralConstraint, readOrderedSet } from "./conditions.js";
import { isLpSolveFormat, readLpSolve } from "./lp-solve.js";
import { LpScanner, StatementError } from "./scanner.js";
import { atKeyword, type Section, takeSection } from "./sections.js";
import { lpStatements } from "./statements.js";

/** How CPLEX, CBC, GLPK, Gurobi, Pyomo and PuLP name a model in the opening comment. */
const NAME_COMMENT = /^\\\*? *(?:Problem name:|Problem:|Model |Source Pyomo model name=)(.*)/m;
/** GLPK writes the objective's constant only in a comment. */
const CONSTANT_COMMENT = /^\\\* constant term = ([\d.e+-]+) \*\\$/m;
const MULTIPLE_OBJECTIVES = /multi-objectives/iy;

/** Reads a model in the LP format of CPLEX, or in that of lp_solve. Throws an `InputError` that lists every fault by line. */
export function readLp(text: string): Problem {
  const plain = plainText(text);
  if (isLpSolveFormat(plain)) return readLpSolve(plain);
  const draft = new Draft();
  const scanner = new LpScanner(plain, draft);
  const statements = lpStatements(scanner, draft);
  const binaries: number[] = [];
  const curves: Curve[] = [];
  const withinSection = () => !scanner.ended && !atKeyword(scanner, draft);
  let hasObjective = false;

  draft.name = NAME_COMMENT.exec(plain.slice(0, 1000))?.[1].replace("*\\", "").trim();
  scanner.blameThisLine();
  let section = takeSection(scanner);
  if (!isObjective(section) && section !== "rows" && section !== "end")
    draft.abandon('An LP file must begin with "Minimize" or "Maximize", or for lp_solve with "min: …;" or "max: …;"');
  for (; section !== "end"; section = takeSection(scanner))
    readSection(section ?? draft.abandon('The file ends without "End": it is cut short'));
  scanner.blameThisLine();
  if (!scanner.ended) draft.fault('Text follows "End"; if that was meant as a variable, rename it');
  for (const variable of binaries) {
    draft.lower[variable] = Math.max(draft.lower[variable], 0);
    draft.upper[variable] = Math.min(draft.upper[variable], 1);
  }
  if (plain.startsWith("\\* Problem:")) draft.offset += parseNumber(CONSTANT_COMMENT.exec(plain)?.[1] ?? "") || 0;
  for (const curve of curves) addCurve(draft, curve);
  return draft.finish();

  function readSection(section: Section): void {
    if (isObjective(section)) {
      if (hasObjective || scanner.peek(MULTIPLE_OBJECTIVES)) draft.abandon("Multiple objectives are not supported");
      hasObjective = true;
      draft.sense = section;
    }
    while (withinSection()) {
      try {
        readStatement(section);
      } catch (error) {
        if (!(error instanceof StatementError)) throw error;
        draft.fault(error.message);
        // A safe place to go on from is the next bound, labelled row or section.
        while (withinSection() && !(section === "rows" && scanner.label())) {
          scanner.skipLine();
          if (section === "bounds") break;
        }
      }
    }
  }

  function readStatement(section: Section): void {
    if (isObjective(section)) statements.readObjective();
    else if (section === "rows") statements.readRow();
    else if (section === "bounds") statements.readBound();
    else if (section === "ordered sets") readOrderedSet(scanner, draft);
    else if (section === "cost curves") curves.push(readCostCurve(scanner, draft));
    else if (section === "curves") curves.push(readCurve(scanner, draft));
    else if (section === "general constraints") curves.push(readGeneralConstraint(scanner, draft));
    else if (section === "Multiple scenarios") scanner.refuse(`${section} are not supported`);
    else {
      const variable = statements.readVariable();
      if (section !== "semi-continuous") draft.integer[variable] = 1;
      if (section === "binaries") binaries.push(variable);
      else if (section !== "integers") draft.semicontinuous.add(variable);
    }
  }
}

function isObjective(section: Section | undefined) {
  return section === "minimize" || section === "maximize";
}
