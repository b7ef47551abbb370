import { expect, test } from "vitest";
import { planPolymer, polymerPlanner } from "./index.js";
import { figureOf, forSeeds, randomScenario, randomSite, withChange } from "./testing/scenarios.js";

/** Far below the 10 t in which the scenarios' amounts come, so no change passes a break. */
const STEP = 0.01;

/** Any mix of the fields that need no whole numbers. */
function linearSite(random) {
  const whole = /^(fixedCost|openingCost|minWhenRunning|changeovers|initialProduct|minLot|singleSource|truck)$/;
  const site = randomSite(random);
  if (site.constraints?.some(({ terms }) => terms.some(({ of }) => of === "open"))) site.constraints = undefined;
  return JSON.parse(JSON.stringify(site, (field, value) => (whole.test(field) ? undefined : value)));
}

function forPlans(count, check) {
  let planned = 0;
  forSeeds(count, (random) => {
    const scenario = random.chance(0.5) ? randomScenario(random, { decisions: false }) : linearSite(random);
    const sign = scenario.regions.some(({ price }) => price !== undefined) ? -1 : 1;
    const result = planPolymer(scenario);
    if (result.status !== "optimal") return;
    planned++;
    const rate = (...change) =>
      (sign * (planPolymer(withChange(scenario, ...change)).objective - result.objective)) / STEP;
    check(scenario, result.plan, rate, random);
  });
  expect(planned).toBeGreaterThan(count / 4);
}

test("a region's marginal cost is what a re-solve with more demand finds", () => {
  forPlans(14, (scenario, plan, rate, random) => {
    for (const [place, { products }] of plan.regions.entries()) {
      const [{ name, demand, marginalCost }, period] = [
        random.pick(products),
        random.between(0, plan.periods.length - 1),
      ];
      if (demand.every((tonnes) => tonnes === 0)) continue;
      const found = rate("regions", place, "demand", { product: name, period, by: STEP });
      if (marginalCost[period] === null) expect(found).toBeNaN();
      else
        expect(found + figureOf(scenario.regions[place].price, name, period, 0)).toBeCloseTo(marginalCost[period], 1);
    }
  });
}, 600_000);

test("a bottleneck saves its value, and any other capacity nothing", () => {
  forPlans(14, (scenario, plan, rate, random) => {
    for (const kind of ["plant", "warehouse", "lane"]) {
      const list = scenario[`${kind}s`];
      const nameOf = ({ name, from, to }, place) => {
        const parallel = list.filter((other) => other.from === from && other.to === to).length > 1;
        return name ?? `${from} to ${to}${parallel ? ` (#${place + 1})` : ""}`;
      };
      const own = plan.bottlenecks.filter((bottleneck) => bottleneck.kind === kind);
      const names = list.map(nameOf);
      const any = { name: random.pick(names), period: random.pick(plan.periods) };
      for (const { name, period } of [...own.slice(0, 2), any]) {
        const [place, at] = [names.indexOf(name), plan.periods.indexOf(period)];
        const capacity = list[place]?.capacity;
        if (!(capacity?.[at] ?? capacity)) continue;
        const value = own.find((other) => other.name === name && other.period === period)?.value ?? 0;
        expect(-rate(`${kind}s`, place, "capacity", { period: at, by: STEP })).toBeCloseTo(value, 1);
      }
    }
  });
}, 600_000);

test("an unused lane pays once it is cheaper by its figure, and in no period before", () => {
  forPlans(10, (_, plan, rate, random) => {
    if (plan.unusedLanes.length === 0) return;
    for (const { lane, cheaperBy, period } of [plan.unusedLanes[0], random.pick(plan.unusedLanes)]) {
      for (const [at, name] of plan.periods.entries()) {
        expect(rate("lanes", lane, "cost", { period: at, by: 0.05 - (cheaperBy ?? 1000) })).toBeCloseTo(0, 1);
        if (name !== period) continue;
        // A round trip that pays has no end, and so no rate.
        const saving = rate("lanes", lane, "cost", { period: at, by: -0.05 - cheaperBy });
        expect(saving < -0.5 || Number.isNaN(saving)).toBe(true);
      }
    }
  });
}, 600_000);

test("with fixed costs, prices are those of the running plants and not of the linking rows", () => {
  const { plan } = planPolymer({
    plants: [
      { name: "Cheap", capacity: 60, cost: 10, fixedCost: 100 },
      { name: "Dear", capacity: 500, cost: 25, fixedCost: 100 },
      { name: "Idle", capacity: 500, cost: 1, fixedCost: 1e6 },
    ],
    regions: [{ name: "North", demand: 100 }],
    lanes: ["Cheap", "Dear", "Idle"].map((from) => ({ from, to: "North", cost: 2 })),
  });
  expect(plan.prices).toBe("decisions-fixed");
  expect(plan.regions[0].products[0].marginalCost).toEqual([27]);
  expect(plan.bottlenecks).toEqual([{ kind: "plant", name: "Cheap", period: "1", tonnes: 60, value: 15 }]);
  expect(plan.unusedLanes).toEqual([{ lane: 2, from: "Idle", to: "North" }]);
});

test("with changeovers, an hour is worth what it makes, whatever the lot-sizing inequalities say", () => {
  const { plan } = planPolymer({
    products: ["film", "pipe"],
    plants: [{ name: "Line", cost: 10, hours: 50, rate: { film: 4, pipe: 2 }, changeovers: [{ cost: 100, hours: 5 }] }],
    regions: [{ name: "North", demand: 80, shortfallCost: 30 }],
    lanes: [{ from: "Line", to: "North", cost: 0 }],
  });
  expect(plan.plants[0].hours.used).toEqual([50]);
  expect(plan.bottlenecks).toEqual([{ kind: "hours", name: "Line", period: "1", tonnes: 50, value: 2 * 20 }]);
  expect(plan.regions[0].products.map(({ marginalCost }) => marginalCost[0])).toEqual([10 + 40 / 4, 30]);
});

test.each([
  [[10], "More plant capacity would pay. "],
  [[10, 20], "More capacity would pay at every plant. "],
  [[10, 200], "More plant capacity would pay only at P0. "],
])("the answer says 'only' of no more than some plants (costs %j)", (costs, sentence) => {
  const scenario = {
    plants: costs.map((cost, at) => ({ name: `P${at}`, capacity: 10, cost })),
    regions: [{ name: "North", demand: 50, shortfallCost: 100 }],
    lanes: costs.map((_, at) => ({ from: `P${at}`, to: "North", cost: 1 })),
  };
  expect(polymerPlanner.report(scenario, planPolymer(scenario)).answer).toContain(sentence);
});
