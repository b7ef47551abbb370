import loadHighs from "highs";
import { describe, expect, test, vi } from "vitest";
import { InputError } from "../model/input-error.js";
import { Model } from "../model/model.js";
import { validProblem } from "../model/validate.js";
import { solve } from "../solve.js";
import { randomOf } from "../testing/random.js";
import { randomProblem } from "../testing/random-problem.js";
import { readLp, readMps, writeLp, writeMps } from "./index.js";
import { summaryOf } from "./testing/summary.js";

vi.setConfig({ testTimeout: 60_000 });

const highs = await loadHighs();

const LABELS = [
  "São João: flow, 12",
  "x",
  "x",
  "x_2",
  "",
  "水",
  "12",
  "e5",
  "inf",
  "Infeed",
  "End",
  "free",
  "st",
  "RHS",
].concat(["BND", "MARKER", "objective", "a\nEnd\n", "\\ *", "$a", "(b", "x~upper", "a".repeat(500), "bin", "RANGES"]);

/** Each label on a variable and on a row with two limits. */
function labelled() {
  const model = new Model("maximize");
  for (const label of LABELS)
    model.row(label, [[2, model.variable(label, { cost: 1, max: 9, integer: true })]], { min: 1, max: 7 });
  return model.compile();
}

function optimumByHighs(format, data) {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    model.readModel({ format, data });
    model.run();
    return model.getObjectiveValue();
  } finally {
    model.dispose();
  }
}

describe.each([
  ["lp", writeLp, readLp],
  ["mps", writeMps, readMps],
])("%s", (format, write, read) => {
  test("write then read is the same problem", () => {
    for (let seed = 1; seed <= 60; seed++) {
      const problem = randomProblem(seed, { integers: 0.3 * (seed % 2) });
      const back = summaryOf(read(write(problem)));
      const { limits, ...rest } = summaryOf(problem);
      expect(back, `seed ${seed}`).toMatchObject(rest);
      // MPS states a range as a limit and a width, whose sum may be off in the last bit.
      const near = (limit) => (format === "mps" && Number.isFinite(limit) ? expect.closeTo(limit, 14) : limit);
      expect(back.limits, `seed ${seed}`).toEqual(limits.map((pair) => pair.map(near)));
    }
  });

  test("HiGHS reads the same problem", () => {
    for (let seed = 1; seed <= 25; seed++) {
      const problem = randomProblem(seed, { size: 6, integers: 0.3 * (seed % 2) });
      const solution = solve(problem, { explain: false });
      if (solution.status === "optimal")
        expect(optimumByHighs(format, write(problem)), `seed ${seed}`).toBeCloseTo(solution.objective, 3);
    }
  });

  test("any label becomes a legal, readable and unique name", () => {
    const text = write(labelled());
    const back = read(text);
    expect(summaryOf(back)).toEqual(summaryOf(labelled()));
    expect(back.variableNames.slice(0, 7)).toEqual(["Sao_Joao_flow_12", "x", "x_2", "x_2_2", "x5", "x6", "_12"]);
    expect(new Set(back.rowNames).size).toBe(LABELS.length);
    expect(optimumByHighs(format, text)).toBe(3 * LABELS.length);
  });

  test("quadratic terms and conditions survive", () => {
    const problem = readLp(`Minimize
      x - y + 7 + [ 4 x ^ 2 - 3 x * y + y ^ 2 ] / 2
      Subject To
        S1: on = 1 -> x + S2 >= 2
        off: on = 0 -> x - y = 1
      Bounds
        2 <= x <= 5
        -3 <= y <= 0
        S2 >= 1
      Binaries on
      Semi-Continuous x y S2
      SOS
        a: S1:: y:1 S2:2
        b: S2:: S2:1 x:2 y:3
      End`);
    expect(read(write(problem))).toEqual({ ...problem, name: format === "mps" ? "model" : undefined });
  });

  test("an empty problem survives", () => {
    expect(summaryOf(read(write(new Model())))).toEqual(summaryOf(new Model().compile()));
  });

  test("a file that is cut short anywhere is refused", () => {
    const text = write(randomProblem(8, { size: 5, integers: 0.3 })).trimEnd();
    for (let length = 0; length < text.length; length++) expect(() => read(text.slice(0, length))).toThrow(InputError);
  });

  test("a damaged file gives a valid problem or an error by line", () => {
    const scraps = [
      "",
      " ",
      "\n",
      "-",
      "1e999",
      "NaN",
      ":",
      "[",
      "<=",
      "\\",
      "*",
      "$",
      "'MARKER'",
      "RHS",
      "inf",
      "End",
    ];
    for (let seed = 1; seed <= 300; seed++) {
      const random = randomOf(seed);
      const text = write(randomProblem(seed % 20, { size: 5, integers: 0.3 }));
      const at = Math.floor(random() * text.length);
      const damaged = text.slice(0, at) + scraps[seed % scraps.length] + text.slice(at + Math.floor(random() * 9));
      try {
        validProblem(read(damaged));
      } catch (error) {
        expect(error, `seed ${seed}`).toBeInstanceOf(InputError);
        expect(
          error.faults.filter(({ line }) => !(line >= 1)),
          `seed ${seed}`,
        ).toEqual([]);
      }
    }
  });

  test("bytes are refused with advice", () => {
    expect(() => read(new Uint8Array(3))).toThrow("decode its bytes");
    expect(() => read("N\0A\0M\0E\0")).toThrow("UTF-16");
  });
});
