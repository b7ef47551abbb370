import { type Draft, quote } from "../draft.js";
import { asLimit, parseNumber } from "../numbers.js";
import type { MpsSets } from "./sets.js";

const WITH_VALUE = new Set(["UP", "LO", "FX", "UI", "LI"]);
const WITHOUT_VALUE = new Set(["FR", "MI", "PL", "BV"]);

/** The BOUNDS section, whose lines are `type [set] variable [value]`. */
export class MpsBounds {
  private readonly hasLower = new Set<number>();

  constructor(private readonly draft: Draft) {}

  read(fields: string[], sets: MpsSets): void {
    const { draft } = this;
    const type = fields[0].toUpperCase();
    const needsValue = WITH_VALUE.has(type);
    if (type === "SC" || type === "SI") {
      draft.fault(`Semi-continuous variables (bound type ${type}) are not supported`);
    } else if (!needsValue && !WITHOUT_VALUE.has(type)) {
      draft.fault(`${quote(fields[0])} is not a type of bound`);
    } else if (fields.length < (needsValue ? 3 : 2) || fields.length > 4) {
      draft.fault(`A bound of type ${type} needs a set name, a variable${needsValue ? " and a value" : ""}`);
    } else {
      const hasSet = fields.length === 4 || (!needsValue && fields.length === 3 && draft.variables.has(fields[2]));
      const [name, word] = fields.slice(hasSet ? 2 : 1);
      const variable = draft.variables.get(name);
      const value = word === undefined ? 0 : asLimit(parseNumber(word));
      if (variable === undefined) draft.fault(`Variable ${quote(name)} is not in the COLUMNS section`);
      else if (Number.isNaN(value)) draft.fault(`${quote(word)} is neither a number nor a variable`);
      else if (sets.accepts(hasSet ? fields[1] : undefined, variable)) this.apply(type, variable, value);
    }
  }

  /** Applies the format's two defaults, which depend on what the section left unsaid. */
  finish(): void {
    const { lower, upper, integer, boundLine } = this.draft;
    for (let variable = 0; variable < lower.length; variable++) {
      if (integer[variable] === 1 && boundLine[variable] === 0) upper[variable] = 1;
      if (upper[variable] < 0 && !this.hasLower.has(variable)) lower[variable] = -Infinity;
    }
  }

  private apply(type: string, variable: number, value: number): void {
    const { lower, upper, integer, boundLine, line } = this.draft;
    boundLine[variable] = line;
    if (type === "UI" || type === "LI" || type === "BV") integer[variable] = 1;
    if (type === "LO" || type === "LI" || type === "FX") lower[variable] = value;
    if (type === "UP" || type === "UI" || type === "FX") upper[variable] = value;
    if (type === "FR" || type === "MI") lower[variable] = -Infinity;
    if (type === "FR" || type === "PL") upper[variable] = Infinity;
    if (type === "BV") [lower[variable], upper[variable]] = [0, 1];
    if (type !== "UP" && type !== "UI" && type !== "PL") this.hasLower.add(variable);
  }
}
