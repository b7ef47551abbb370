import type { Draft } from "../draft.js";
import { quote } from "../file-faults.js";
import { asLimit, parseNumber } from "../numbers.js";
import type { MpsSets } from "./sets.js";

/** In the table below, the value that the line gives. */
const GIVEN = NaN;

/** The bounds that each type sets, and whether it makes the variable whole. */
const TYPES: Record<string, readonly [lower?: number, upper?: number, integer?: true] | undefined> = {
  LO: [GIVEN],
  UP: [undefined, GIVEN],
  FX: [GIVEN, GIVEN],
  FR: [-Infinity, Infinity],
  MI: [-Infinity],
  PL: [undefined, Infinity],
  BV: [0, 1, true],
  LI: [GIVEN, undefined, true],
  UI: [undefined, GIVEN, true],
  SC: [undefined, GIVEN],
  SI: [undefined, GIVEN, true],
};

/** The BOUNDS section, whose lines are `type [set] variable [value]`. */
export function mpsBounds(draft: Draft) {
  const { variables, lower, upper, integer, boundLine } = draft;
  const hasLower = new Set<number>();

  function read(fields: string[], sets: MpsSets): void {
    const type = fields[0].toUpperCase();
    const effect = TYPES[type];
    const needsValue = effect?.includes(GIVEN);
    if (!effect) {
      draft.fault(`${quote(fields[0])} is not a type of bound`);
    } else if (fields.length < (needsValue ? 3 : 2) || fields.length > 4) {
      draft.fault(`A bound of type ${type} needs a set name, a variable${needsValue ? " and a value" : ""}`);
    } else {
      const hasSet = fields.length === 4 || (!needsValue && variables.has(fields[2]));
      const [name, word = "0"] = fields.slice(hasSet ? 2 : 1);
      const variable = variables.get(name);
      const value = asLimit(parseNumber(word));
      if (variable === undefined) draft.fault(`Variable ${quote(name)} is not in the COLUMNS section`);
      else if (Number.isNaN(value)) draft.fault(`${quote(word)} is neither a number nor a variable`);
      else if (sets.accepts(hasSet ? fields[1] : undefined, variable)) {
        const [least, most, isWhole] = effect;
        boundLine[variable] = draft.line;
        if (isWhole) integer[variable] = 1;
        if (most !== undefined) upper[variable] = needsValue ? value : most;
        if (type === "SC" || type === "SI") {
          draft.semicontinuous.add(variable);
          // A variable that is 0 or at most 0 would be pointless, and lp_solve writes "no limit" so.
          if (value === 0) upper[variable] = Infinity;
        }
        if (least === undefined) return;
        lower[variable] = needsValue ? value : least;
        hasLower.add(variable);
      }
    }
  }

  /** Applies the format's two defaults, which depend on what the section left unsaid. */
  function finish(): void {
    for (let variable = 0; variable < lower.length; variable++) {
      if (integer[variable] === 1 && boundLine[variable] === 0) upper[variable] = 1;
      if (upper[variable] < 0 && !hasLower.has(variable)) lower[variable] = -Infinity;
    }
  }

  return { read, finish };
}
