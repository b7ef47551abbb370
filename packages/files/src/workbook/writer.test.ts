import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { writeYaml } from "../documents/yaml-writer.js";
import { readWorkbook } from "../grids/xlsx.js";
import { shapeOf } from "../shape.js";
import { randomScenario } from "../testing/random-scenarios.js";
import { load, PLANNERS, plannerFor } from "../testing/scratch.js";
import { writeWorkbook } from "./writer.js";

const FIXTURES = new URL("../../fixtures/", import.meta.url);

const SCENARIOS = [
  ...PLANNERS.flatMap((planner) =>
    [planner.starter(), ...planner.examples()].map((each) => ({ planner: planner.name, ...(each as object) })),
  ),
  ...readdirSync(FIXTURES)
    .filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(readFileSync(new URL(name, FIXTURES), "utf8"))),
];

/** Names that look like fields, numbers, periods, remarks, totals or syntax. */
const ODD_NAMES = [
  ...["price", "name", "min", "file", "product", "period", "notes", "Total", "none", "no", "__proto__", "constructor"],
  ...[
    "2025",
    "007",
    "1,5",
    "2025-01-13",
    "a.b",
    "a, b",
    " a",
    "a  b",
    '"a"',
    "#1",
    "=1+1",
    "-",
    "kg",
    "(x)",
    "A/B",
    "Ca (%)",
  ],
  ...["a\nb", "<b>&", "x: y", "小麦", "🌽", "avaliable", "Jan", "PP.Jan", "1", "value", "region", "_x0041_x0042_"],
];

/** Pairs that the reader takes for one name where nothing says otherwise. */
const LOOK_ALIKES = [
  ["Co", "CO"],
  ["Maïs", "Mais"],
  ["omega 3", "omega-3"],
  ["Ca", "Ca (g)"],
  ["Sow/Piglet", "sow/piglet"],
  ["小麦\u3000A", "小麦 A"],
  ["a\x7f", "a"],
];

const withNames = (one: string, other: string) => [
  {
    planner: "diet",
    ingredients: [
      { name: "X", price: 1, nutrients: { [one]: 2 } },
      { name: "Y", price: 1, nutrients: { [other]: 3 }, deviations: { [one]: 4, [other]: 5 } },
    ],
    recipes: [{ name: one }, { name: other }],
  },
  { planner: "diet", ingredients: [{ name: one, price: 1, nutrients: { [other]: 2 } }] },
  {
    planner: "hydro",
    prices: [1, 2],
    reservoirs: [
      { name: one, inflow: [3, 4], pastReleases: [5] },
      { name: other, inflow: [6, 7], pastReleases: [8] },
    ],
  },
];

const withName = (name: string) => [
  {
    planner: "diet",
    name,
    ingredients: [
      { name, price: 1, nutrients: { [name]: 2, other: 3 }, deviations: { [name]: 1 } },
      { name: "Z", price: 1, nutrients: {} },
    ],
    groups: { [name]: [name, "Z"], empty: [] },
    recipes: [{ name, totals: { [name]: { min: 1 }, other: {} }, ratios: [{ numerator: name, denominator: "other" }] }],
  },
  {
    planner: "polymer",
    periods: [name, "Feb"],
    products: ["PP", name],
    plants: [{ name, capacity: [1, 2], cost: { [name]: 3, PP: [4, 5] } }],
    regions: [
      { name: "Z", demand: [1, 2], arrivals: {} },
      { name, demand: { [name]: [6, 7] } },
    ],
    lanes: [
      { from: name, to: "Z", cost: [8, 9] },
      { from: name, to: "Z", cost: 1 },
    ],
  },
  {
    planner: "hydro",
    prices: [1, 2],
    reservoirs: [
      { name, inflow: [3, 4], pastReleases: [5], plant: { prices: [6, 7], curve: [{ flow: 1, power: 2 }] } },
    ],
  },
];

describe.each([
  ["plan.xlsx", writeWorkbook],
  ["plan.yaml", writeYaml],
])("%s", (file, write) => {
  const roundTrip = async (scenario: { planner: string }) => {
    const { scenario: back, warnings } = await load({ [file]: await write(scenario, plannerFor(scenario.planner)) });
    expect({ back, warnings }).toEqual({ back: scenario, warnings: [] });
  };

  test.each(SCENARIOS)("gives back $planner scenario %#", roundTrip);

  test.each(PLANNERS)(
    "gives back any mix of the fields of $name",
    async (planner) => {
      const shape = shapeOf(planner.jsonSchema());
      for (let seed = 0; seed < 4; seed++) await roundTrip({ ...randomScenario(shape, seed), planner: planner.name });
    },
    60_000,
  );

  test.each(ODD_NAMES)("gives back the name %j", async (name) => {
    // YAML has one rule for all names, where a workbook has one for each place.
    for (const scenario of withName(name).slice(0, write === writeYaml ? 1 : undefined)) await roundTrip(scenario);
  });

  test.each(LOOK_ALIKES)("keeps %j and %j apart", async (one, other) => {
    const scenarios = [...withNames(one, other), ...withNames(other, one)];
    for (const scenario of scenarios.slice(0, write === writeYaml ? 1 : undefined)) await roundTrip(scenario);
  });

  test.each(PLANNERS)("the $name starter plans as it stands", async (planner) => {
    const { scenario } = await load({ [file]: await write(planner.starter(), planner) });
    expect(planner.plan(scenario).status).toBe("optimal");
  });
});

test("a YAML starter names its schema, explains its fields and lists the others", async () => {
  const planner = plannerFor("biogas");
  const text = await writeYaml(planner.starter(), planner, { schema: "biogas.json" });
  expect(text).toMatch(/^# yaml-language-server: \$schema=biogas.json\n/);
  expect(text).toMatch(/maxPower: \d+ +# The most power/);
  expect(text).toMatch(/# +exportLimit: /);
});

test("the guide names the sheet of each field", async () => {
  const planner = plannerFor("hydro");
  const guide = readWorkbook(await writeWorkbook(planner.starter(), planner), "plan.xlsx").at(-1);
  const fields = guide?.grid().rows.map(({ cells }) => `${cells[0]}: ${cells[1]}`);
  const some = [
    "reservoirs: finalVolume.min",
    "reservoirs.plants.efficiency: flow",
    "constraints: of",
    "scenario: prices",
  ];
  expect(fields).toEqual(expect.arrayContaining(some));
});
