/** The statements of an LP file's sections for ordered sets and piecewise-linear functions. */
import type { Draft } from "../draft.js";
import { parseNumber } from "../numbers.js";
import type { Curve } from "../piecewise.js";
import type { LpScanner } from "./scanner.js";

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const SET_HEADING = /(?:([^\s:]\S{0,1024}?)\s*:\s*)?S(\d+)\s*::/iy;
const MEMBER = new RegExp(String.raw`(\S{1,1024}?) *: *(${NUMBER})(?![^\s,]),?`, "iy");
const CORNER = new RegExp(String.raw`\(\s*(${NUMBER})\s*,\s*(${NUMBER})\s*\)`, "iy");
const GUROBI_CURVE = /(\S+) = PWL \( (\S+) \) ?:?/y;

/** `[label:] S1:: variable:weight …` */
export function readOrderedSet(scanner: LpScanner, draft: Draft): void {
  const [, name, type] = scanner.takeGroups(SET_HEADING) ?? scanner.expected("a set's name and S1:: or S2::");
  const { members } = draft.addOrderedSet(Number(type), name);
  for (let member = scanner.takeGroups(MEMBER); member; member = scanner.takeGroups(MEMBER))
    members.push({ variable: draft.variable(member[1]), weight: parseNumber(member[2]) });
}

/** Gurobi's `variable: (x, y) …` */
export function readCostCurve(scanner: LpScanner, draft: Draft): Curve {
  const argument = draft.variable(scanner.takeLabel() ?? scanner.expected("a variable and a colon"));
  return { line: draft.line, argument, corners: readCorners(scanner) };
}

/** CPLEX's `[label:] y = x slope (x, y) … slope` */
export function readCurve(scanner: LpScanner, draft: Draft): Curve {
  scanner.takeLabel();
  const result = draft.variable(scanner.takeName() ?? scanner.expected("a variable"));
  const { line } = draft;
  if (scanner.takeComparison() !== 0) scanner.expected("=");
  const argument = draft.variable(scanner.takeName() ?? scanner.expected("a variable"));
  const before = scanner.readSignedNumber();
  const corners = readCorners(scanner);
  return { line, argument, result, corners, slopes: [before, scanner.readSignedNumber()] };
}

/** Gurobi's `[label:] y = PWL ( x ) : (x, y) …` */
export function readGeneralConstraint(scanner: LpScanner, draft: Draft): Curve {
  scanner.takeLabel();
  const [, y, x] = scanner.takeGroups(GUROBI_CURVE) ?? scanner.refuse("General constraints are supported only for PWL");
  return { line: draft.line, result: draft.variable(y), argument: draft.variable(x), corners: readCorners(scanner) };
}

function readCorners(scanner: LpScanner): Curve["corners"] {
  const corners: Curve["corners"] = [];
  for (let corner = scanner.takeGroups(CORNER); corner; corner = scanner.takeGroups(CORNER))
    corners.push([parseNumber(corner[1]), parseNumber(corner[2])]);
  return corners.length > 0 ? corners : scanner.expected("a corner such as (0, 1)");
}
