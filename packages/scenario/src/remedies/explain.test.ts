import { expect, test } from "vitest";
import { brewery, randomBrewery, smallBrewery } from "../testing/brewery.js";
import { expectChangesToMend } from "../testing/mends.js";
import { forSeeds } from "../testing/random.js";

const vats = [{ name: "Copper", capacity: 6 }];

test("a remedy is rounded to the safe side, and one period of a plain number makes a series", () => {
  const result = brewery.plan(smallBrewery({ vats, orders: [20 / 3, 4, 4] }));
  expect(result.remedies).toEqual(["Raise the brew of Copper by 0.667 hl in period 1, from 6 to 6.667 hl."]);
  expect(result.changes).toEqual([{ path: ["vats", 0, "capacity"], from: 6, to: [6.667, 6, 6] }]);
});

test("a figure stays within its field's range", () => {
  const { changes } = brewery.plan(smallBrewery({ vats, orders: [6, 6, 9], cellar: { capacity: 0, final: 2 } }));
  expect(changes).toContainEqual({ path: ["cellar", "final"], from: 2, to: 0 });
});

test("one figure that limits many periods gets one change", () => {
  const result = brewery.plan(smallBrewery({ orders: [1, 1, 1], cellar: { capacity: 6, initial: 10 } }));
  expect(result.remedies).toEqual(["Raise the cellar by 3 hl, from 6 to 9 hl."]);
  expect(result.changes).toEqual([{ path: ["cellar", "capacity"], from: 6, to: 9 }]);
});

test("an impossible future is named, and its own figure is changed", () => {
  const futures = [{ name: "Calm" }, { name: "Leak", set: { "vats.Copper.capacity": [6, 1, 6] } }];
  const result = brewery.plan(smallBrewery({ vats, futures }));
  expect(result.summary).toContain('The future "Leak" is at fault.');
  expect(result.changes).toHaveLength(1);
  expect(result.changes[0].path.slice(0, 4)).toEqual(["futures", 1, "set", "vats.Copper.capacity"]);
});

test.each([0, 3])(
  "the changes mend random impossible scenarios with %i futures",
  (futures) => {
    let impossible = 0;
    forSeeds(40, (random) => {
      const scenario = randomBrewery(random, { futures, tight: true, setUps: random.chance(0.3) });
      if (expectChangesToMend(brewery, scenario)) impossible++;
    });
    expect(impossible).toBeGreaterThan(10);
  },
  600_000,
);
