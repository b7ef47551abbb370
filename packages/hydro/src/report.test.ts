import { expect, test } from "vitest";
import { hydroPlanner } from "./index.js";
import { fixture, planned } from "./testing/rivers.js";

test.each([...hydroPlanner.examples(), hydroPlanner.starter()])(
  "$name has a plan and a whole report",
  (scenario) => {
    const result = planned(scenario);
    const { tables, charts } = hydroPlanner.report(scenario, result);
    expect(result.warnings).toEqual([]);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(tables[0].rows).toHaveLength(scenario.prices.length * scenario.reservoirs.length);
    for (const { columns, rows } of tables)
      expect(rows.filter((row) => row.length !== columns.length || row.includes(null))).toEqual([]);
    for (const { series } of charts)
      for (const { values } of series) expect(values).toHaveLength(scenario.prices.length);
  },
  60_000,
);

test("the report gives the answer, the charts and the reason for a spill, by the scenario's times", () => {
  const scenario = { ...fixture("hydro-three-hours-flood.json"), times: ["08:00", "09:00", "10:00"] };
  const { answer, charts, tables } = hydroPlanner.report(scenario, planned(scenario));
  expect(answer).toMatch(/^The profit is 23,010.64\. .* spills 0.096 hm³\.$/);
  expect(charts.map(({ title }) => title)).toEqual([
    "Price and output",
    "Volume of Upper",
    "Volume of Middle",
    "Volume of Lower",
    "Water value",
  ]);
  expect(charts[0].periods).toEqual(scenario.times);
  expect(tables[0].rows[0].slice(0, 6)).toEqual(["Upper", "08:00", 14.8, 1.404, 0.096, 9.9]);
  expect(tables[2].rows).toEqual([
    ["Upper", "08:00", "08:00", 0.096, "The reservoir is full, and the turbine can take no more."],
  ]);
});
