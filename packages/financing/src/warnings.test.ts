import { expect, test } from "vitest";
import { financingPlanner, planFinancing } from "./index.js";

const project = (name, more) => ({ name, npv: 5, needs: { Year: 4 }, ...more });
const warningsOf = (more) =>
  planFinancing({ funding: "whole", budgets: [{ name: "Year", limit: 9 }], projects: [project("A")], ...more })
    .warnings;

test.each([
  ["For 8%, write 8", { discountRate: 0.08 }],
  ["The needs of A are negative", { projects: [project("A", { needs: { Year: -4 } })] }],
  ["No budget limits B", { discountRate: 8, projects: [project("A"), { name: "B", cashFlows: [-4, 9], needs: {} }] }],
  [
    "C can never be funded: with its prerequisites it requires A and B, which exclude each other",
    {
      projects: [project("A"), project("B"), project("C", { requires: ["A", "B"] })],
      groups: [{ name: "Site", members: ["A", "B"], max: 1 }],
    },
  ],
])("it warns: %s", (words, more) => {
  expect(warningsOf(more)).toEqual([expect.stringContaining(words)]);
});

test("a sale among investments, and the examples, get no warning", () => {
  expect(warningsOf({ projects: [project("A"), project("Sale", { needs: { Year: -4 } })] })).toEqual([]);
  for (const scenario of [financingPlanner.starter(), ...financingPlanner.examples()])
    expect(planFinancing(scenario).warnings).toEqual([]);
});
