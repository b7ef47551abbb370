import { expect, test } from "vitest";
import { counting, load, refusal } from "../testing/scratch.js";
import { YamlDocument } from "./yaml.js";

const read = (text: string) => new YamlDocument(text, "a.yaml").data();

test("a bare word means what its field takes", async () => {
  const { scenario } = await load({
    "plan.yaml": "planner: financing\nbudgets: [{name: 1.10}]\nprojects: [{name: no, required: yes, needs: {1.10: 5}}]",
  });
  expect(scenario).toMatchObject({
    budgets: [{ name: "1.10" }],
    projects: [{ name: "no", required: true, needs: { "1.10": 5 } }],
  });
});

test("aliases and merge keys give copies", () => {
  const data = read("a: &base {x: 1, y: 2}\nb: {y: 3, <<: *base}\nc: *base") as Record<string, object>;
  expect(data).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 3 }, c: { x: 1, y: 2 } });
  expect(data.c).not.toBe(data.a);
});

test("a list without spaces is a list", () => {
  expect(read("a: [12,5,13]\nb: [1.5,2, 3]")).toEqual({ a: [12, 5, 13], b: [1.5, 2, 3] });
});

test("a planner's fault gets its line", async () => {
  const text = "planner: biogas\nprices: [1]\nunits:\n  - name: A\n    gas: {idle: 0, perKwh: 1}\n    maxPower: -1\n";
  expect(await refusal({ "plan.yml": text })).toMatch(/^plan.yml, line 6: units "A", maxPower/);
});

const laughs = counting(12).map((level) => `l${level}: &l${level} [${`*l${level - 1}, `.repeat(9)}]`);

test.each([
  ["a: 1\nb: 2\na: 3", 'line 3: "a" is given twice, first on line 1'],
  ['1: 1\n"1": 2', "is given twice"],
  ["prices: [12,5, 13,25]", "12,5 in this list could be one number or two"],
  ["demand: [1,000]", "1,000 in this list"],
  ["a:\n\tb: 1", "line 2: is not valid YAML"],
  ["a: 1\n---\nb: 2", "a second document"],
  ["a: &a [*a]", "has no finished anchor"],
  [`l0: &l0 [1]\n${laughs.join("\n")}`, "its aliases stand for more than"],
  [`a: &a 1\nb: [${"*a, ".repeat(10_001)}]`, "more than 10000 aliases"],
  [`a: ${"[".repeat(70)}${"]".repeat(70)}`, "nested more than 64 deep"],
  [`a: ${"[".repeat(5000)}${"]".repeat(5000)}`, "nested more than 64 deep"],
  [`a: ${"x".repeat(11 * 2 ** 20)}`, "limit for YAML"],
])("refuses %#", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
