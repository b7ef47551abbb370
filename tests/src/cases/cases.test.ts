import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withValueAt } from "@kilter/scenario";
import { afterAll, describe, expect, test } from "vitest";
import { kilter } from "../testing/command.js";
import { read, root } from "../testing/workspace.js";

const CASES = "tests/fixtures/cases";
const sets = readdirSync(join(root, CASES)).filter((name) => !name.endsWith(".md"));
const scratch = mkdtempSync(join(tmpdir(), "kilter-cases-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function answerTo(path, { flags = [], seconds = 60 } = {}) {
  const command = /\.(json|yaml|xlsx)$/.test(path) ? "plan" : "solve";
  const {
    status: code,
    stdout,
    stderr,
  } = kilter([command, path, "--json", "--time-limit", `${seconds}`, ...flags], root);
  return { code, stderr, text: stdout + stderr, result: code === 2 || stdout === "" ? {} : JSON.parse(stdout) };
}

describe.each(sets)("%s", (set) => {
  test.each(Object.entries(JSON.parse(read(`${CASES}/${set}/expected.json`))))("%s", (file, expected) => {
    const path = `${CASES}/${set}/${file}`;
    const { code, stderr, text, result } = answerTo(path, expected);
    for (const word of expected.mentions ?? []) expect(text).toContain(word);

    // A file's own name must not pass for a word of the message.
    const complaints = [stderr.replace(/\S+\.[a-z]{2,4}\b/g, ""), ...(result.warnings ?? [])].join(" ").toLowerCase();
    const isFlagged = expected.flagged?.some((word) => complaints.includes(word.toLowerCase()));
    if (isFlagged || (expected.flagged && !expected.status)) return expect(isFlagged, complaints).toBe(true);
    if (expected.status === "refused") return expect(code, text).toBe(2);

    expect(expected.status ? [expected.status] : ["optimal", "feasible"], stderr).toContain(result.status);
    expect(code).toBe("objective" in result ? 0 : 1);
    const slack = 2e-6 * Math.max(Math.abs(result.objective), 0.01);
    if ("objective" in expected) expect(Math.abs(result.objective - expected.objective)).toBeLessThanOrEqual(slack);
    if ("atLeast" in expected)
      expect(Math.min(result.objective, result.bound) + slack).toBeGreaterThanOrEqual(expected.atLeast);
    if ("periods" in expected) expect(result.plan.units[0].power).toHaveLength(expected.periods);
    if (expected.mends) {
      const mended = result.changes.reduce(
        (scenario, { path, to }) => withValueAt(scenario, path, to),
        JSON.parse(read(path)),
      );
      writeFileSync(join(scratch, "mended.json"), JSON.stringify(mended));
      expect(answerTo(join(scratch, "mended.json")).code).toBe(0);
    }
  });
});
