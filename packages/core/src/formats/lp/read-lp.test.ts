import { expect, test } from "vitest";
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

test("a line may have any length", () => {
  const sum = Array.from({ length: 20_000 }, (_, at) => `2x${at}`).join("+");
  expect(readLp(`min\n${sum}\nst\n${sum}>=1\nend`).matrix.value).toHaveLength(20_000);
});

test.each([
  ["3 x - y", "3 x + [ x ^ 2 ] / 2", "line 2: Quadratic terms are not supported"],
  ["2.5 x", "x * y", "line 5: Quadratic terms"],
  ["2.5 x >= -2", "y = 1 -> x >= 2", "line 5: Indicator constraints"],
  ["End", "SOS\n s: S1:: x:1 y:2\nEnd", "line 12: Special ordered sets"],
  ["End", "Semi-Continuous\n x\nEnd", "line 12: Semi-continuous"],
  ["End", "General Constraints\n g: x = MAX ( y )\nEnd", "line 12: General constraints"],
  ["Maximize", "Maximize multi-objectives", "line 1: Multiple objectives"],
  ["End", "", 'ends without "End"'],
  ["Maximize", "max: 3x;", 'line 1: An LP file must begin with "Minimize"'],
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
