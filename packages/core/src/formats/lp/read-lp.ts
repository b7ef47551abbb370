import type { Problem } from "../../model/problem.js";
import { Draft } from "../draft.js";
import { plainText } from "../text.js";
import { Scanner } from "./scanner.js";
import { atKeyword, type Section, takeSection } from "./sections.js";
import { StatementError, Statements } from "./statements.js";

/** How CPLEX, CBC, GLPK, Gurobi, Pyomo and PuLP name a model in the opening comment. */
const NAME_COMMENT = /^\\\*? *(?:Problem name:|Problem:|Model |Source Pyomo model name=)(.*)/m;
const MULTIPLE_OBJECTIVES = /multi-objectives/iy;

/** Reads a model in the CPLEX LP format. Throws an `InputError` that lists every fault by line. */
export function readLp(text: string): Problem {
  return new LpReader(plainText(text)).read();
}

class LpReader {
  private readonly draft = new Draft();
  private readonly scanner: Scanner;
  private readonly statements: Statements;
  private readonly binaries: number[] = [];
  private hasObjective = false;

  constructor(text: string) {
    this.draft.name = NAME_COMMENT.exec(text.slice(0, 1000))?.[1].replace("*\\", "").trim();
    this.scanner = new Scanner(text, this.draft);
    this.statements = new Statements(this.scanner, this.draft);
  }

  read(): Problem {
    const { scanner, draft } = this;
    scanner.blameThisLine();
    let section = takeSection(scanner);
    if (section !== "minimize" && section !== "maximize" && section !== "rows" && section !== "end")
      draft.abandon('An LP file must begin with "Minimize" or "Maximize", without a colon');
    while (section !== "end") {
      if (section === undefined) return draft.abandon('The file ends without "End": it is cut short');
      this.readSection(section);
      section = takeSection(scanner);
    }
    scanner.blameThisLine();
    if (!scanner.ended) draft.fault('Text follows "End"; if that was meant as a variable, rename it');
    for (const variable of this.binaries) {
      draft.lower[variable] = Math.max(draft.lower[variable], 0);
      draft.upper[variable] = Math.min(draft.upper[variable], 1);
    }
    return draft.finish();
  }

  private readSection(section: Section): void {
    if (section === "minimize" || section === "maximize") {
      if (this.hasObjective || this.scanner.peek(MULTIPLE_OBJECTIVES))
        this.draft.abandon("Multiple objectives are not supported");
      this.hasObjective = true;
      this.draft.sense = section;
    }
    while (!this.atEndOfSection()) {
      try {
        this.readStatement(section);
      } catch (error) {
        if (!(error instanceof StatementError)) throw error;
        this.draft.fault(error.message);
        this.skipRestOfStatement(section);
      }
    }
  }

  private readStatement(section: Section): void {
    const { statements, draft } = this;
    if (section === "minimize" || section === "maximize") statements.objective();
    else if (section === "rows") statements.row();
    else if (section === "bounds") statements.bound();
    else if (section === "integers" || section === "binaries") {
      const variable = statements.variable();
      draft.integer[variable] = 1;
      if (section === "binaries") this.binaries.push(variable);
    } else {
      // HiGHS writes the heading of such a section also when it is empty, so only a statement is refused.
      this.scanner.blameThisLine();
      throw new StatementError(`${section[0].toUpperCase()}${section.slice(1)} are not supported`);
    }
  }

  /** Finds a safe place to go on from: the next bound, labelled row or section. */
  private skipRestOfStatement(section: Section): void {
    const { scanner } = this;
    if (section === "bounds" && !this.atEndOfSection()) scanner.skipLine();
    else while (!this.atEndOfSection() && !(section === "rows" && scanner.seesLabel())) scanner.skipLine();
  }

  private atEndOfSection(): boolean {
    return this.scanner.ended || atKeyword(this.scanner, this.draft);
  }
}
