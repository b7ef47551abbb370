import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";
import { exportWarnings, readLp, readMps, writeLp, writeMps } from "./index.js";

vi.setConfig({ testTimeout: 60_000 });

const folder = mkdtempSync(join(tmpdir(), "kilter-"));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (program, ...words) => spawnSync(program, words, { cwd: folder, encoding: "utf8", input: "" });
const isMissing = (program) => run(program, "-h").error !== undefined;
const output = (file) => readFileSync(join(folder, file), "utf8");

/** Problems with an optimum: either sense, a constant, and integers in every other one. */
function* cases(count) {
  for (let seed = 1, found = 0; found < count; seed++) {
    const random = randomProblem(seed, { size: 6, integers: 0.3 * (seed % 2) });
    const problem = { ...random, offset: 10.5 - seed };
    const solution = solve(problem, { explain: false });
    if (solution.status !== "optimal" || exportWarnings(problem, "lp").length > 0) continue;
    found++;
    yield { seed, problem, objective: solution.objective };
  }
}

const OPTIMUM_BY = {
  glpsol(file) {
    run("glpsol", file.endsWith("lp") ? "--lp" : "--freemps", file, "-o", "answer");
    return Number(/Objective: .* = (\S+)/.exec(output("answer"))[1]);
  },
  cbc(file) {
    run("cbc", file, "preprocess", "off", "solve", "solution", "answer");
    return Number(/objective value (\S+)/.exec(output("answer"))[1]);
  },
};

describe.each(["glpsol", "cbc"])("%s", (program) => {
  test.skipIf(isMissing(program)).each([
    ["lp", writeLp],
    ["mps", writeMps],
  ])("finds the same optimum in an %s file that comes without a warning", (format, write) => {
    for (const { seed, problem, objective } of cases(16)) {
      const isWarned = exportWarnings(problem, format).length > 0;
      expect(isWarned).toBe(format === "mps" && problem.sense === "maximize");
      if (isWarned) continue;
      rmSync(join(folder, "answer"), { force: true });
      writeFileSync(join(folder, `model.${format}`), write(problem));
      expect(OPTIMUM_BY[program](`model.${format}`), `seed ${seed}`).toBeCloseTo(objective, 3);
    }
  });
});

test.skipIf(isMissing("glpsol"))("the constant survives glpsol's own writers", () => {
  writeFileSync(join(folder, "in.mps"), "NAME\nROWS\n N c\nCOLUMNS\n x c 1\nRHS\n R c 100\nENDATA\n");
  run("glpsol", "--freemps", "in.mps", "--check", "--wfreemps", "out.mps");
  expect(readMps(output("out.mps")).offset).toBe(100);
});

test.skipIf(isMissing("lp_solve"))("what lp_solve writes has the same optimum", () => {
  writeFileSync(
    join(folder, "in.lp"),
    "max: 3x + 2y - z + 10; 1 <= x + y <= 4.5; x - z <= 7; x <= 3; z >= -2;\nint y;\n",
  );
  run("lp_solve", "-S1", "in.lp", "-wlp", "out.lp");
  run("lp_solve", "-S1", "in.lp", "-wfmps", "out.mps");
  for (const problem of [readLp(output("in.lp")), readLp(output("out.lp")), readMps(output("out.mps"))])
    expect(solve(problem).objective).toBeCloseTo(23.5, 9);
});
