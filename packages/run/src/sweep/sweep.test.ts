import { expect, test } from "vitest";
import { ficklePool } from "../testing/problems.js";
import { gridOf } from "./grid.js";
import { parseRow } from "./row.js";
import { sweep } from "./sweep.js";
import { sweepReport } from "./sweep-report.js";

/** Answers with these rows, last first. */
const replaying = (rows) => ({
  async run(_, cases, { onRow }) {
    for (const index of cases.toReversed()) onRow({ case: index + 1, values: {}, status: "optimal", ...rows[index] });
  },
});

test("a thread that dies costs only its case", async () => {
  const rows = await sweep(gridOf("fickle", {}, { act: ["none", "exit", "none"] }), { executor: ficklePool(2) });
  expect(rows.map(({ status }) => status)).toEqual(["feasible", "error", "feasible"]);
});

test("an abort ends the cases under way, and keeps the rows before them", async () => {
  const controller = new AbortController();
  const options = { executor: ficklePool(2), signal: controller.signal, onRow: () => controller.abort() };
  expect(await sweep(gridOf("fickle", {}, { act: ["none", "wait", "wait"] }), options)).toMatchObject([{ case: 1 }]);
});

test("rows come in order with their gain, and kept ones are not planned again", async () => {
  const costs = [10, NaN, 12].map((objective) => ({ objective, sense: "minimize" }));
  const [planned, told] = [[], []];
  const rows = await sweep(gridOf("any", {}, { size: [1, 2, 3] }), {
    executor: replaying(costs),
    kept: [{ case: 2, values: {}, status: "optimal", objective: 7, sense: "minimize" }],
    onCase: (row, done) => planned.push([row.case, done]),
    onRow: (row) => told.push(row),
  });
  expect(rows.map(({ gain }) => gain)).toEqual([0, 3, -2]);
  expect(told).toEqual(rows);
  expect(planned.flat()).toEqual([3, 2, 1, 3]);
});

test("totals own up to days that ran out of time, and count stored water once", async () => {
  const grid = { ...gridOf("any", {}, { size: [1, 2] }), bases: [{ day: "Mon" }, { day: "Tue" }] };
  const day = (name, earned, more) => ({
    day: name,
    objective: 1000 + earned,
    bound: 1000 + earned,
    sense: "maximize",
    figures: { "Profit less opening water": earned },
    ...more,
  });
  const days = [day("Mon", 10), day("Tue", 20), day("Mon", 15, { status: "feasible", bound: 1035.3 })];
  const rows = await sweep(grid, { executor: replaying([...days, { day: "Tue", status: "stopped" }]) });
  const { answer, tables } = sweepReport(grid, rows);
  expect(answer).toMatch(/1 plan is not proven best, but none is more than 2% from its bound. 1 case ran out of time/);
  const [first, second] = tables[0].rows.map((row) =>
    Object.fromEntries(tables[0].columns.map(({ header }, at) => [header, row[at]])),
  );
  expect(first).toMatchObject({ "Total profit less opening water": 30, Gain: 0 });
  expect(second).toMatchObject({ "Of those, not proven best": 1, "Of those, out of time": 1, Gain: 5 });
});

test("a row survives its line of JSON, and a broken line is no row", () => {
  const row = parseRow('{"case":1,"values":{"bound":"x2"},"bound":"-Infinity","figures":{"Ratio":"Infinity"}}');
  expect(row).toEqual({ case: 1, values: { bound: "x2" }, bound: -Infinity, figures: { Ratio: Infinity } });
  expect(['{"case":1,"val', "null", "{}"].map(parseRow)).toEqual([undefined, undefined, undefined]);
});
