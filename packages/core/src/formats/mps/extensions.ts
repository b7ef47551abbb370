/** The sections that later solvers added to MPS: quadratic objectives, ordered sets, indicators and piecewise costs. */
import { type Draft, OBJECTIVE, type OrderedSet } from "../draft.js";
import { quote } from "../file-faults.js";
import { parseNumber } from "../numbers.js";
import { addCurve, type Curve } from "../piecewise.js";
import type { MpsRows } from "./rows.js";

export function mpsExtensions(draft: Draft, rows: MpsRows) {
  /** The entries of Q as the file states them, by `first · variables + second`. */
  const stated = new Map<number, { value: number; line: number }>();
  const curves = new Map<number, Curve>();
  const setsByName = new Map<string, OrderedSet>();
  let set: OrderedSet | undefined;

  function variableOf(name = ""): number | undefined {
    const variable = draft.variables.get(name);
    if (variable === undefined) draft.fault(`Variable ${quote(name)} is not in the COLUMNS section`);
    return variable;
  }

  function numberOf(word = ""): number {
    const value = parseNumber(word);
    if (!Number.isFinite(value)) draft.fault(`Expected a finite number, but found ${quote(word)}`);
    return value;
  }

  /** `variable variable value [variable value]`. QMATRIX states all of Q, and the other sections one triangle. */
  function readQuadratic(fields: string[], isTriangle: boolean): void {
    const first = variableOf(fields[0]);
    for (let at = 1; at < Math.max(fields.length, 2) && first !== undefined; at += 2) {
      const second = variableOf(fields[at]);
      if (second === undefined) return;
      const value = numberOf(fields[at + 1]);
      if (stated.has(placeOf(first, second))) {
        const advice = isTriangle && first !== second ? "; only a QMATRIX section states both triangles" : "";
        draft.fault(`The product of ${quote(fields[0])} and ${quote(fields[at])} is stated twice${advice}`);
      } else if (Number.isFinite(value)) {
        state(first, second, value);
        if (isTriangle && first !== second) state(second, first, value);
      }
    }
  }

  const placeOf = (first: number, second: number) => first * draft.costs.length + second;

  function state(first: number, second: number, value: number): void {
    stated.set(placeOf(first, second), { value, line: draft.line });
    draft.quadratic.add(first, second, value);
  }

  /** `S1|S2 [SOS] [name] [priority]` opens a set, and `[set] variable weight` or `variable:weight` is a member. */
  function readOrderedSet(fields: string[], opensAtMargin: boolean): void {
    const [first, ...rest] = fields;
    const couldBeMember = draft.variables.has(first) || setsByName.has(first);
    if (/^S\d+$/i.test(first) && (!couldBeMember || (opensAtMargin && Number.isNaN(parseNumber(rest[0] ?? ""))))) {
      const name = rest[0] === "SOS" && Number.isNaN(parseNumber(rest[1] ?? "0")) ? rest[1] : rest[0];
      set = draft.addOrderedSet(Number(first.slice(1)), name);
      if (name) setsByName.set(name, set);
      return;
    }
    const words = draft.variables.has(fields[fields.length - 2]) ? fields : fields.join(":").split(/:+/);
    const namesSet = words.length > 2 || (setsByName.has(words[0]) && !draft.variables.has(words[0]));
    const owner = (namesSet && setsByName.get(words[0])) || set;
    const [name, weight] = words.slice(namesSet ? 1 : 0);
    if (!owner || words.length > 3) {
      draft.fault(`Expected S1, S2 or a set's variable and weight, but found ${quote(fields.join(" "))}`);
      return;
    }
    const variable = variableOf(name);
    if (variable !== undefined)
      owner.members.push({ variable, weight: weight === undefined ? owner.members.length : numberOf(weight) });
  }

  /** `IF row variable value` */
  function readIndicator(fields: string[]): void {
    const row = rows.byName.get(fields[1]);
    if (fields.length !== 4 || fields[0].toUpperCase() !== "IF")
      draft.fault(`An indicator is IF, a row, a variable and 0 or 1, not ${quote(fields.join(" "))}`);
    else if (row === undefined || row === OBJECTIVE) draft.fault(`Row ${quote(fields[1])} is not a constraint`);
    else {
      const variable = variableOf(fields[2]);
      if (variable !== undefined) draft.addIndicator(row, variable, parseNumber(fields[3]));
    }
  }

  /** `variable x y` */
  function readCorner([name, x, y]: string[]): void {
    const argument = variableOf(name);
    if (argument === undefined) return;
    const curve = curves.get(argument) ?? { line: draft.line, argument, corners: [] };
    curve.corners.push([numberOf(x), numberOf(y)]);
    curves.set(argument, curve);
  }

  function finish(): void {
    const names = draft.variableNames;
    for (const [place, { value, line }] of stated) {
      const [first, second] = [Math.floor(place / names.length), place % names.length];
      if (value !== (stated.get(placeOf(second, first))?.value ?? 0))
        draft.fault(
          `QMATRIX must be symmetric, but differs for ${quote(names[first])} and ${quote(names[second])}; a section with one triangle is called QUADOBJ`,
          line,
        );
    }
    for (const curve of curves.values()) addCurve(draft, curve);
  }

  return { readQuadratic, readOrderedSet, readIndicator, readCorner, finish };
}
