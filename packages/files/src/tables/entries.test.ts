import { expect, test } from "vitest";
import { load } from "../testing/scratch.js";

const rules = async (text: string) => {
  const files = { "plan.json": { planner: "financing", constraints: { file: "rules.csv" } }, "rules.csv": text };
  const { scenario, warnings } = await load(files);
  expect(warnings).toEqual([]);
  return scenario.constraints;
};

test.each([
  'name,max,of,times,budget,period\nCap,5,spend,,2027,"1, Q2"\nCap,5,share,-1,,\nCap,,share,-1,,\nFloor,0,share,,,3\n',
  "Rule;Max;Of;Times;Budget;Period;Notes\nCap;5;spend;;2027;1, Q2;x\n;;share;-1;;\n;;share;-1;;\nFloor;0;share;;;3\n",
  'constraint,terms.of,max,times,where.budget,where.period\nCap,spend,5,,2027,"1, Q2"\nFloor,share,0,,,3\nCap,share,,-1\nCap,share,,-1\n',
])("a row a term: %j", async (text) => {
  const less = { of: "share", times: -1 };
  expect(await rules(text)).toEqual([
    { name: "Cap", max: 5, terms: [{ of: "spend", where: { budget: "2027", period: [1, "Q2"] } }, less, less] },
    { name: "Floor", max: 0, terms: [{ of: "share", where: { period: 3 } }] },
  ]);
});

test("a rule has one limit, however many rows it has", async () => {
  await expect(rules("name,max,of\nCap,5,spend\nCap,6,share\n")).rejects.toThrow("max is also given in row 2");
});
