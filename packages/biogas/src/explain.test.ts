import { expect, test } from "vitest";
import { InputError, planBiogas } from "./index.js";

const engine = { name: "Engine", minPower: 500, maxPower: 1000, gas: { idle: 0, perKwh: 0.4 } };

test("too little gas for an engine that must run names the limit and the amount", () => {
  const limits = [{ name: "Contract", on: "gas", total: { max: 500 } }];
  const result = planBiogas({ prices: [50, 60, 70], units: [{ ...engine, mustRun: true }], limits });
  expect(result.conflict).toContain("Engine must run in period 1 to period 3.");
  expect(result.remedies).toEqual(['Raise the total gas under "Contract" by 100 m³, from 500 to 600 m³.']);
  expect(result.nearest.units[0].power).toEqual([500, 500, 500]);
});

test("gas with nowhere to go names the flare and the period", () => {
  const result = planBiogas({
    prices: [50, 60],
    stepMinutes: 30,
    units: [engine],
    supply: { production: [300, 550], flare: { max: 100 } },
  });
  expect(result.remedies).toEqual(["Raise the flare by 50 m³/h in period 2, from 100 to 150 m³/h."]);
});

test("an engine that must run in an outage is let off", () => {
  const result = planBiogas({ prices: [50, 60], units: [{ ...engine, mustRun: true, maxPower: [1000, 0] }] });
  expect(result.remedies).toEqual(["Let Engine stand still in period 2."]);
});

test.each([
  [{ minDownHours: 2 }, "period 2 to period 3", [true, false, false, true]],
  [{ minUpHours: 2 }, "period 1 to period 2", [false, false, true, true]],
])("with %j it is let off for longer than its outage", (times, periods, on) => {
  const unit = { ...engine, ...times, mustRun: true, maxPower: [1000, 0, 1000, 1000] };
  const { remedies, nearest } = planBiogas({ prices: [90, 60, 50, 70], units: [unit] });
  expect(remedies).toEqual([`Let Engine stand still in ${periods}.`]);
  expect(nearest.units[0]).toMatchObject({ on, power: on.map((runs) => (runs ? 1000 : 0)) });
});

test("an engine is not let off where its gas would have nowhere to go", () => {
  const unit = { ...engine, mustRun: true, minDownHours: 2, initial: { on: false, hours: 1 } };
  const supply = { production: 200, flare: { max: 0 } };
  const { remedies, nearest } = planBiogas({ prices: [50, 60], units: [{ ...unit, minPower: 0 }], supply });
  expect(remedies).toEqual(["Cut the initial rest of Engine short in period 1."]);
  expect(nearest.units[0].gas).toEqual([200, 200]);
});

test("a rate that lies between off and the least power is impossible", () => {
  const result = planBiogas({
    prices: [50],
    units: [engine],
    limits: [{ name: "Line", on: "gas", perHour: { min: 150, max: 180 } }],
  });
  expect(result.remedies).toEqual(['Raise the gas under "Line" by 20 m³/h in period 1, from 180 to 200 m³/h.']);
});

test("bad input gets every fault at once, by name", () => {
  const scenario = {
    prices: [50, 60],
    ownUse: [1, 2, 3],
    units: [{ ...engine, minPower: 1200, startcost: 4 }],
    limits: [{ name: "Cap", on: "gas", units: ["Engin"] }],
    supply: { storage: { capacity: 10, final: 20 } },
  };
  const faults = [
    'units "Engine", startcost: unknown field; did you mean "startCost"?',
    "ownUse: has 3 values, but needs one for each period, which is 2",
    'units "Engine": minPower 1,200 is above maxPower 1,000',
    'limits "Cap": needs perHour or total',
    'limits "Cap", units #1: there is no engine "Engin"; did you mean "Engine"?',
    "supply: needs exactly one of production and landfill",
    "supply, storage: final 20 is above capacity 10",
  ];
  expect(() => planBiogas(scenario)).toThrow(InputError);
  expect(() => planBiogas(scenario)).toThrow(faults.join("\n"));
});
