import { expect, test } from "vitest";
import { summaryOf } from "../testing/summary.js";
import { readMps } from "./read-mps.js";

const FREE = `NAME farm
ROWS
 N cost
 L land
 G feed
COLUMNS
 wheat cost 3 land 1
 wheat feed 2.5
 maize cost -1 land 1
RHS
 rhs land 10 cost -7
BOUNDS
 UP bnd maize 4
ENDATA
`;

const FARM = {
  sense: "minimize",
  offset: 7,
  costs: [3, -1],
  bounds: [
    [0, Infinity],
    [0, 4],
  ],
  integers: [],
  limits: [
    [-Infinity, 10],
    [0, Infinity],
  ],
  columns: [{ 0: 1, 1: 2.5 }, { 0: 1 }],
};

const FIXED = `NAME          farm
ROWS
 N  cost      $ in euros
 L  my land
 G  feed
COLUMNS
    my wheat  cost               3.0   my land            1.0
              feed               2.5
    maize     cost               -1.   my land             1.
RHS
              my land            10.   cost               -7.
BOUNDS
 UP my bnd    maize               4.
ENDATA`;

const changed = (from, to) => summaryOf(readMps(FREE.replace(from, to)));

test.each([
  ["free", FREE],
  ["fixed, with spaces in names and blank names", FIXED],
  ["tabs", FREE.replaceAll(" ", "\t")],
  ["CRLF and a byte-order mark", `\uFEFF${FIXED.replaceAll("\n", "\r\n")}`],
  ["no indentation", FREE.replaceAll("\n ", "\n")],
  ["no set names", FREE.replace("rhs ", "").replace("bnd ", "")],
  ["comments and blank lines", FREE.replace("ROWS", "* ENDATA\n\nROWS").replace("2.5", "2.5 $ a note")],
  ["an alternative right-hand side", FREE.replace("BOUNDS", " other land 99\nBOUNDS")],
  ["an empty SOS section", FREE.replace("ENDATA", "SOS\nENDATA")],
  ["a variable called NAME", FREE.replaceAll(" wheat", "NAME")],
])("%s", (_, text) => {
  expect(summaryOf(readMps(text))).toEqual(FARM);
});

test("names are kept", () => {
  expect(readMps(FIXED)).toMatchObject({
    name: "farm",
    variableNames: ["my wheat", "maize"],
    rowNames: ["my land", "feed"],
  });
});

test.each(["OBJSENSE\n    MAX", "OBJSENSE MAXIMIZE", "*SENSE:Maximize"])("%j maximises", (sense) => {
  expect(changed("ROWS", `${sense}\nROWS`)).toEqual({ ...FARM, sense: "maximize" });
});

test.each([
  ["L", 4, [6, 10]],
  ["L", -4, [6, 10]],
  ["G", -4, [10, 14]],
  ["E", 4, [10, 14]],
  ["E", -4, [6, 10]],
])("a row of type %s with the range %d", (type, range, limits) => {
  const text = FREE.replace("L land", `${type} land`).replace("BOUNDS", `RANGES\n rng land ${range}\nBOUNDS`);
  expect(summaryOf(readMps(text)).limits[0]).toEqual(limits);
});

test.each([
  ["LO bnd maize -2", [-2, Infinity], []],
  ["UP bnd maize -2", [-Infinity, -2], []],
  ["UP bnd maize 1e30", [0, Infinity], []],
  ["FX bnd maize 3", [3, 3], []],
  ["FR bnd maize", [-Infinity, Infinity], []],
  ["MI bnd maize", [-Infinity, Infinity], []],
  ["PL bnd maize", [0, Infinity], []],
  ["BV bnd maize 1.", [0, 1], [1]],
  ["LI bnd maize 2", [2, Infinity], [1]],
  ["UI bnd maize 9", [0, 9], [1]],
])("the bound %s", (line, bounds, integers) => {
  expect(changed("UP bnd maize 4", line)).toEqual({ ...FARM, bounds: [FARM.bounds[0], bounds], integers });
});

const withSection = (section) => readMps(FREE.replace("ENDATA", `${section}\nENDATA`));

test.each([
  "QUADOBJ\n wheat wheat 2 maize -1",
  "QSECTION cost\n wheat wheat 2\n maize wheat -1",
  "QMATRIX\n wheat wheat 2\n wheat maize -1\n maize wheat -1",
])("the quadratic objective %j", (section) => {
  const { start, index, value } = withSection(section).quadratic;
  expect([start, index, value].map((list) => [...list])).toEqual([
    [0, 2, 3],
    [0, 1, 0],
    [2, -1, -1],
  ]);
});

test.each([
  "SOS\n S2 crops\n    wheat 2\n    maize 1",
  "SOS\n S2 SOS crops 1\n    crops wheat 2\n    crops maize 1",
  "SOS\n S2 SOS crops 1\n    wheat:2\n    maize:1",
  "SETS\n S2 crops\n S1 empty\n    crops maize\n    crops wheat",
])("the ordered set %j", (section) => {
  expect(withSection(section).conditions).toEqual([{ kind: "sos2", name: "crops", variables: [1, 0] }]);
});

test.each(["* Format:     Free MPS", "*<meta creator='lp_solve v5.5'>"])(
  "after %j the constant keeps its sign",
  (top) => {
    expect(readMps(`${top}\n${FREE}`).offset).toBe(-7);
  },
);

test("a maximisation that lp_solve negated is turned back", () => {
  const text = `*<meta creator='lp_solve v5.5'>\n*<meta origsense='MAX'>\n${FREE}`;
  expect(summaryOf(readMps(text))).toEqual({ ...FARM, sense: "maximize", costs: [-3, 1] });
});

test("a marked variable is binary unless it has a bound", () => {
  const { bounds, integers } = changed("COLUMNS", "COLUMNS\n m 'MARKER' 'INTORG'");
  expect([bounds.flat(), integers]).toEqual([
    [0, 1, 0, 4],
    [0, 1],
  ]);
});

test.each([
  ["ENDATA", "QUADOBJ\n wheat maize 2\n maize wheat 2\nENDATA", "line 16: The product of"],
  ["ENDATA", "QMATRIX\n wheat maize 2\nENDATA", "line 15: QMATRIX must be symmetric"],
  ["ENDATA", "QCMATRIX land\n wheat wheat 2\nENDATA", "line 14: Quadratic constraints"],
  ["ENDATA", "QSECTION land\n wheat wheat 2\nENDATA", "line 14: Quadratic constraints"],
  ["ENDATA", "SOS\n S3 SOS s 1\n wheat 1\nENDATA", "line 15: An ordered set must be of type 1 or 2"],
  ["ENDATA", "INDICATORS\n IF land maize 1\nENDATA", 'line 15: Variable "maize" is an indicator'],
  ["N cost", "N cost 2 1 0 0", "line 3: Multiple objectives"],
  ["ENDATA", "", "ends without ENDATA"],
  ["2.5", "NaN", 'line 8: Row "feed" needs a number, not "NaN"'],
  ["2.5", "2,5", 'line 8: Row "feed" needs a number, not "2,5"'],
  ["2.5", "1e999", "line 8: Variable"],
  ["wheat feed", "wheat food", 'line 8: Row "food" is not in the ROWS section'],
  ["wheat feed", "wheat land", 'line 8: Variable "wheat" must have one finite coefficient'],
  ["G feed", "G land", 'line 5: Row "land" is declared twice'],
  ["bnd maize", "bnd mace", 'line 13: Variable "mace" is not in the COLUMNS section'],
  ["ENDATA", " LO bnd maize 5\nENDATA", 'line 14: Variable "maize" must be at least 5 and at most 4'],
  ["BOUNDS", "BOUNDZ", 'line 12: "BOUNDZ" is not a section'],
  ["BOUNDS", " more feed 1\nBOUNDS", "line 12: Only the first set"],
])("%j as %j is refused", (from, to, message) => {
  expect(() => changed(from, to)).toThrow(message);
});
