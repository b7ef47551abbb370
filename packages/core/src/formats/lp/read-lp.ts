import type { Problem } from "../../model/problem.js";
import { Draft } from "../draft.js";
import { plainText } from "../text.js";
import { LpScanner, StatementError } from "./scanner.js";
import { atKeyword, type Section, takeSection } from "./sections.js";
import { lpStatements } from "./statements.js";

/** How CPLEX, CBC, GLPK, Gurobi, Pyomo and PuLP name a model in the opening comment. */
const NAME_COMMENT = /^\\\*? *(?:Problem name:|Problem:|Model |Source Pyomo model name=)(.*)/m;
const MULTIPLE_OBJECTIVES = /multi-objectives/iy;

/** Reads a model in the CPLEX LP format. Throws an `InputError` that lists every fault by line. */
export function readLp(text: string): Problem {
  const plain = plainText(text);
  const draft = new Draft();
  const scanner = new LpScanner(plain, draft);
  const statements = lpStatements(scanner, draft);
  const binaries: number[] = [];
  const withinSection = () => !scanner.ended && !atKeyword(scanner, draft);
  let hasObjective = false;

  draft.name = NAME_COMMENT.exec(plain.slice(0, 1000))?.[1].replace("*\\", "").trim();
  scanner.blameThisLine();
  let section = takeSection(scanner);
  if (!isObjective(section) && section !== "rows" && section !== "end")
    draft.abandon('An LP file must begin with "Minimize" or "Maximize", without a colon');
  for (; section !== "end"; section = takeSection(scanner))
    readSection(section ?? draft.abandon('The file ends without "End": it is cut short'));
  scanner.blameThisLine();
  if (!scanner.ended) draft.fault('Text follows "End"; if that was meant as a variable, rename it');
  for (const variable of binaries) {
    draft.lower[variable] = Math.max(draft.lower[variable], 0);
    draft.upper[variable] = Math.min(draft.upper[variable], 1);
  }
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
    else if (section === "integers" || section === "binaries") {
      const variable = statements.readVariable();
      draft.integer[variable] = 1;
      if (section === "binaries") binaries.push(variable);
    }
    // HiGHS writes the heading of such a section also when it is empty, so only a statement is refused.
    else scanner.refuse(`${section} are not supported`);
  }
}

function isObjective(section: Section | undefined) {
  return section === "minimize" || section === "maximize";
}
