import { atLeast, atMost } from "@kilter/core";
import { expect, test } from "vitest";
import { brewery, smallBrewery } from "../testing/brewery.js";

const ruled = (rule) => smallBrewery({ constraints: [{ name: "Rule", ...rule }] });
const first = { of: "brewed", where: { period: 1 } };

test("a rule on a total is met, priced and reported", () => {
  const scenario = ruled({ terms: [first], max: 9 });
  const result = brewery.plan(scenario);
  expect(result).toMatchObject({ status: "optimal", objective: 15 });
  expect(result.constraints).toEqual([{ name: "Rule", value: 9, max: 9, worth: 1 }]);
  expect(brewery.report(scenario, result).tables.at(-1)).toMatchObject({
    title: "Your rules",
    rows: [["Rule", 9, 9, 1]],
  });
});

test("what is matched twice counts once", () => {
  const where = { vat: ["All", "Copper"], period: [1, "1"] };
  expect(brewery.plan(ruled({ terms: [{ of: "brewed", where, times: 2 }], max: 18 })).objective).toBe(15);
});

test("a rule for each period holds on what its terms leave there", () => {
  const terms = [{ of: "brewed", where: { period: [1, 2] } }];
  expect(brewery.plan(ruled({ terms, eachPeriod: true, max: [7, 9, 0] })).constraints[0].value).toEqual([7, 1, 0]);
  const { status, changes } = brewery.plan(ruled({ terms, eachPeriod: true, min: 1 }));
  expect(status).toBe("infeasible");
  expect(changes).toEqual([{ path: ["constraints", 0, "min"], from: 1, to: [1, 1, 0] }]);
});

test("a rule with a penalty is broken as far as that pays", () => {
  const scenario = ruled({ terms: [first], max: 5, penalty: 2 });
  const result = brewery.plan(scenario);
  expect(result).toMatchObject({ objective: 22, constraints: [{ value: 8, brokenBy: 3, penalty: 6 }] });
  expect(brewery.report(scenario, result).answer).toBe("Brewed. Broken rules cost 6, which makes the objective 22.");
});

test.each([
  ['terms #1, of: there is no quantity "brewd"; did you mean "brewed"?', { terms: [{ of: "brewd" }], max: 1 }],
  ['brewed has no index "unit"', { terms: [{ of: "brewed", where: { unit: "Copper" } }], max: 1 }],
  [
    'there is no vat "Coper" for brewed; did you mean "Copper"?',
    { terms: [{ of: "brewed", where: { vat: "Coper" } }], max: 1 },
  ],
  ["there is no period 4; they count from 1 to 3", { terms: [{ of: "stock", where: { period: 4 } }], max: 1 }],
  ["matches no brewed", { terms: [{ of: "brewed", where: { vat: [] } }], max: 1 }],
  ["needs a min or a max", { terms: [first] }],
  ["is a list, which needs eachPeriod", { terms: [first], max: [1, 2, 3] }],
  ["has 2 values", { terms: [first], max: [1, 2], eachPeriod: true }],
])("it refuses with: %s", (words, rule) => {
  expect(() => brewery.plan(ruled(rule))).toThrow(words);
});

test("a program's own rows and costs count, and are named in a conflict", () => {
  const extend =
    (most) =>
    ({ model, quantities }) => {
      const hired = model.continuous("hired room", { cost: 0.25, max: 1 });
      model.require(atMost(quantities.brewed({ period: 1 }), hired.plus(most)), { name: "Room" });
    };
  const result = brewery.plan(smallBrewery(), { extend: extend(8) });
  expect(result).toMatchObject({ status: "optimal", objective: 15.25, constraints: [{ name: "Room", worth: 1 }] });
  const impossible = brewery.plan(smallBrewery(), { extend: extend(1) });
  expect(impossible.remedies).toEqual(['Raise the rule "Room" by 2, from 1 to 3.']);
  expect(impossible.changes).toEqual([]);
});

test("a program's conditions are kept", () => {
  const extend = ({ model, quantities }) => {
    const early = model.boolean("early");
    model.when(early, atLeast(quantities.brewed({ period: 2 }), 1));
    model.unless(early, atMost(quantities.brewed({ period: 1 }), 5));
  };
  expect(brewery.plan(smallBrewery(), { extend })).toMatchObject({ status: "optimal", objective: 17 });
  expect(brewery.plan(smallBrewery({ orders: 13 }), { extend }).status).toBe("infeasible");
  expect(() => brewery.plan(smallBrewery(), { extend: ({ quantities }) => quantities.brewed({ vat: "Oak" }) })).toThrow(
    'no vat "Oak"',
  );
});
