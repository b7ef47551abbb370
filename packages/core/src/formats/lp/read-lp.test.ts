import { expect, test } from "vitest";
import { solve } from "../../solve.js";
import { summaryOf } from "../testing/summary.js";
import { readLp } from "./read-lp.js";

const FARM = {
  sense: "maximize",
  offset: 0,
  costs: [3, -1],
  bounds: [
    [-Infinity, Infinity],
    [0, 4],
  ],
  integers: [1],
  limits: [
    [-Infinity, 10],
    [-2, Infinity],
  ],
  columns: [{ 0: 1, 1: 2.5 }, { 0: 1 }],
};

const PLAIN = `Maximize
 profit: 3 x - y
Subject To
 land: x + y <= 10
 feed: 2.5 x >= -2
Bounds
 x free
 y <= 4
Generals
 y
End
`;

const NUMBERED =
  "\\ File written by HiGHS .lp file handler\nmax\n obj: +3 1 -1 02 \nst\n 1: +1 1 +1 02 <= +10\n 2: +2.5 1 >= -2\n" +
  "bounds\n 1 free\n 02 <= 4\ngen\n 02\nend\n";

test("a bound that could be on either of two numbered variables is refused", () => {
  expect(() => readLp(NUMBERED.replace("02 <= 4", "02 <= 1"))).toThrow('line 9: Both "02" and "1" are variables');
});

test.each([
  ["by hand", PLAIN],
  ["CRLF, tabs and a byte-order mark", `\uFEFF${PLAIN.replaceAll("\n ", "\r\n\t")}`],
  ["no spaces", "MAX\n3x-y\nST\nx+y=<10\n2.5e0x=>-2\nBOUNDS\nx>=-1e30\n0<y<4\nGEN\ny\nEND"],
  ["repeated and constant terms", PLAIN.replace("x + y <= 10", "2 x + y + 1 - x <= 11")],
  ["a limit on the left", PLAIN.replace("2.5 x >= -2", "\u22122 <= 2.5 * x")],
  ["keywords as names", PLAIN.replace("land:", "end:").replace(/\bx\b/g, "min").replace(/\by\b/g, "bin")],
  [
    "Gurobi",
    String.raw`\ Model farm
\ LP format - for model browsing. Use MPS format to capture full model detail.
Maximize
  3 x[A-1,08:00]
   - 2nd+crop
Subject To
 land[a<b]: x[A-1,08:00] + 2nd+crop <= 10
Lazy Constraints 2
 feed: 2.5 x[A-1,08:00] >= -2
Bounds
 x[A-1,08:00] free
 2nd+crop <= 4
Generals
 2nd+crop
End`,
  ],
  [
    "Pyomo",
    "\\* Source Pyomo model name=farm *\\\n\nmax \nobj:\n+3 x(1_a)\n-1 e\n\ns.t.\n\nc_u_land_:\n+1 x(1_a)\n+1 e\n<= 10\n\n" +
      "c_l_feed_:\n+2.5 x(1_a)\n>= -2\n\nbounds\n   -inf <= x(1_a) <= +inf\n   0 <= e <= 4\ngeneral\n  e\nend\n",
  ],
  [
    "PuLP",
    "\\* farm *\\\nMaximize\nOBJ: 3 inflow - bin\nSubject To\n_C1: inflow + bin\n <= 10\n_C2: 2.5 inflow >= -2\n" +
      "Bounds\n inflow free\n 0 <= bin <= 4\nGenerals\nbin\nEnd\n",
  ],
  [
    "CBC",
    "\\Problem name: farm\n\nMaximize\nobj: 3 .X -1 .Y\nSubject To\ncons0:  .X + .Y <= 10\ncons1:  2.50000 .X >= -2\n" +
      "Bounds\n .X Free\n 0 <= .Y <= 4\nIntegers\n.Y \nEnd",
  ],
  [
    "HiGHS",
    "\\ File written by HiGHS .lp file handler\nmax\n obj: +3 x -1 y \nst\n r0: +1 x +1 y <= +10\n r1: +2.5 x >= -2\n" +
      "bounds\n x free\n y <= 4\nbin\ngen\n y\nsemi\nend\n",
  ],
  ["times in names", PLAIN.replace(/\bx\b/g, "x_06:00:00").replace(/\by\b/g, "y_06:30").replace("land", "at_06:00:00")],
  ["times in names, without labels", PLAIN.replace(/\bx\b/g, "x_06:00").replace(/\w+: /g, "")],
  ["a label that only looks like a time", PLAIN.replace("feed: 2.5 x", "c_10:25 x - 22.5 x")],
  [
    "linopy",
    "min\n\nobj:\n\n+3 x(2024-01-01T06:00:00)#0\n-1 y#1\n\ns.t.\n\nland(2024-01-01T06:00:00)#0:\n".replace(
      "min",
      "max",
    ) +
      "+1 x(2024-01-01T06:00:00)#0\n+1 y#1\n<= 10\n\nc1:\n+2.5 x(2024-01-01T06:00:00)#0\n>= -2\n\nbounds\n\n" +
      "-inf <= x(2024-01-01T06:00:00)#0 <= +inf\n+0 <= y#1 <= +4\n\ngeneral\n\ny#1\nend\n",
  ],
  [
    "lp_solve",
    "/* farm */ max: 3x - y;\nland: x + y <= 10; // hectares\nfeed: -2 <= 2.5 x;\n-2 y >= -8;\nint y;\nfree x;",
  ],
  [
    "lp_solve, with variables on both sides",
    "max: 3x - y; x + 1 < 11 - y; 3 * x >= 0.5 x - 2; x >= -1e30; 0 <= y <= 4; int y;",
  ],
  ["HiGHS, with numbers for names", NUMBERED],
])("%s", (_, text) => {
  expect(summaryOf(readLp(text))).toEqual(FARM);
});

const changed = (from, to) => summaryOf(readLp(PLAIN.replace(from, to)));

test("ranges, constants, empty rows and binaries", () => {
  expect(changed("x + y <= 10", "-1 <= x + y <= 10").limits[0]).toEqual([-1, 10]);
  expect(changed("3 x - y", "3 x + 2 - y + 5").offset).toBe(7);
  expect(changed("2.5 x >= -2", ">= -2").columns).toEqual([{ 0: 1 }, { 0: 1 }]);
  expect(changed("Generals", "Binaries").bounds[1]).toEqual([0, 1]);
  expect(changed("3 x - y", "bin + 3 x - y").costs).toEqual([1, 3, -1]);
});

test("GLPK's constant is read from its comment", () => {
  expect(
    readLp(`\\* Problem: farm *\\\n${PLAIN.replace("Subject", "\\* constant term = -7.5 *\\\nSubject")}`).offset,
  ).toBe(-7.5);
});

test.each(["+ [ 2 x ^ 2 - 2 x * y ] / 2", "- [x*y - x^2]", "+ [ 2 x * x - x * y - y * x]/2"])(
  "the products %s",
  (terms) => {
    const { index, value } = readLp(PLAIN.replace("- y", `- y ${terms}`)).quadratic;
    expect([[...index].sort(), [...value].sort()]).toEqual([
      [0, 0, 1],
      [-1, -1, 2],
    ]);
  },
);

test("conditions", () => {
  const text = PLAIN.replace("feed:", "feed: y = 0 ->").replace(
    "Generals",
    "Semi-Continuous\n x\nSOS\n s: S2 :: x:2\n y : 1\nBinaries",
  );
  const problem = readLp(text);
  expect(summaryOf(problem)).toMatchObject({ columns: FARM.columns, limits: FARM.limits });
  expect(problem.conditions).toEqual([
    { kind: "indicator", row: 1, variable: 1, value: 0 },
    { kind: "sos2", name: "s", variables: [1, 0] },
    { kind: "semicontinuous", variable: 0 },
  ]);
});

test("lp_solve's ranges and declarations", () => {
  const problem = readLp(
    "min: 2 + x;\nc: x + y + z >= 1;\nc: <= 8;\n2 <= y <= 5;\nsec y;\nbin z;\nsos2\ns: x:2, y:1;\nt: y:1, z:2 <= 2;",
  );
  expect(summaryOf(problem)).toMatchObject({ offset: 2, limits: [[1, 8]], integers: [2] });
  expect(problem.conditions).toEqual([
    { kind: "sos2", name: "s", variables: [1, 0] },
    { kind: "sos2", name: "t", variables: [1, 2] },
    { kind: "semicontinuous", variable: 1 },
  ]);
});

test.each([
  ["/* */\n3 x;", 'line 2: Begin the objective with "min:" or "max:"'],
  ["min: x;\nx + y >= 1\nx - y <= 2;", "line 2: A range has a number at each end"],
  ["min: x;\n\nx + y >= 1", "line 3: The last statement lacks its semicolon"],
  ["min: x;\nx + y >= 1\nint x;", 'line 2: Expected a semicolon, but found "int"'],
  ["min: x;\n2 (x + y) >= 1;", 'line 2: Expected a number or a variable, but found "("'],
  ["min: x;\n2,5 x + y >= 1;", 'line 2: Expected a number or a variable, but found ","'],
])("lp_solve's %j is refused", (text, message) => {
  expect(() => readLp(text)).toThrow(message);
});

test.each([
  ["PWLObj\n x: (0, 0) (1, 1) (2, 4)", "x", 7],
  ["Pwl\n f: y = x -2 (4, 1) (5, 9) 0", "y", 3],
  ["General Constraints\n f: y = PWL ( x ) : (2, 2) (4, 6)", "y", 4],
])("the curve %j at 3", (section, objective, value) => {
  const problem = readLp(`Minimize\n ${objective}\nSubject To\n at: x = 3\n${section}\nEnd`);
  expect(solve({ ...problem, conditions: undefined }).objective).toBeCloseTo(value, 9);
  expect(problem.conditions?.map(({ kind }) => kind)).toEqual(objective === "y" ? ["sos2"] : undefined);
});

test("a line may have any length", () => {
  const sum = Array.from({ length: 20_000 }, (_, at) => `2x${at}`).join("+");
  expect(readLp(`min\n${sum}\nst\n${sum}>=1\nend`).matrix.value).toHaveLength(20_000);
});

test.each([
  ["3 x - y", "3 x ^ 2", "line 2: Quadratic terms must stand in square brackets"],
  ["2.5 x", "x * y", "line 5: Quadratic constraints"],
  ["2.5 x", "[ x * y ]", "line 5: Quadratic constraints"],
  ["2.5 x >= -2", "y = 1 -> x >= 2", 'line 5: Variable "y" is an indicator, and so must be binary'],
  ["2.5 x >= -2", "y >= 1 -> x >= 2", 'line 5: Before "->"'],
  ["End", "SOS\n s: S2:: x:1 y:1\nEnd", "line 12: The weights give the order"],
  ["End", "PWLObj\n y: (2, 0) (1, 1)\nEnd", 'line 12: The curve of "y" needs finite corners in rising order'],
  ["End", "General Constraints\n g: x = MAX ( y )\nEnd", "line 12: General constraints"],
  ["Maximize", "Maximize multi-objectives", "line 1: Multiple objectives"],
  ["End", "", 'ends without "End"'],
  ["Maximize", "Maximize:", 'line 1: An LP file must begin with "Minimize"'],
  ["2.5 x", "2,5 x", 'line 5: Expected +, -, <=, >= or =, but found ",5"'],
  ["2.5 x", "2 (x + y)", "line 5: Parentheses"],
  ["2.5 x", "1e999 x", 'line 5: The coefficient of "x" must be finite'],
  [">= -2", ">= NaN", 'line 5: Expected a number, but found "NaN"'],
  [">= -2", ">= 2 y", "line 5: Expected the end of the row"],
  ["y <= 4", "5 <= y <= 4", 'line 8: Variable "y" must be at least 5 and at most 4'],
])("%j as %j is refused", (from, to, message) => {
  expect(() => changed(from, to)).toThrow(message);
});

test("every fault is listed at once", () => {
  expect(() => readLp(PLAIN.replace("<= 10", "10").replace("y <= 4", "y 4"))).toThrow(/^line 4: .*\nline 8: .*$/);
});
