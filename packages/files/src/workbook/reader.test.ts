import { expect, test } from "vitest";
import { load, refusal } from "../testing/scratch.js";
import { date, percent, workbook } from "../testing/workbooks.js";

const UNITS = [
  ["Name", "Max power (kW)", "Gas idle", "Gas per kWh"],
  ["Engine", 800, 10, 0.35],
];

test("a polymer workbook as a planner would draw it", async () => {
  const sheets = {
    Scenario: [["Spring plan"], [], [null, "Planner", "Polymer"], [null, "Periods", "Jan", "Feb"]],
    Products: [["product"], ["PP"], ["PE"]],
    Regions: [["Region"], ["North"]],
    Notes: [["Ask sales about March"]],
    Demand: [
      ["Demand in tonnes"],
      ["Region", "Grade", "Jan", "Feb"],
      ["North", "PP", 1, 2],
      [null, "PE", 3, 4],
      ["Total", null, 4, 6],
    ],
  };
  const { scenario } = await load({ "plan.xlsx": workbook(sheets, { merged: ["A1:D1", "A3:A4"] }) });
  expect(scenario).toEqual({
    planner: "polymer",
    periods: ["Jan", "Feb"],
    products: ["PP", "PE"],
    regions: [{ name: "North", demand: { PP: [1, 2], PE: [3, 4] } }],
  });
});

test("percentages count as they are shown, and limits may be a sheet", async () => {
  const { scenario, warnings } = await load({
    "plan.xlsx": workbook({
      scenario: [
        ["planner", "diet"],
        ["basis", "Dry matter"],
      ],
      groups: [
        ["group", "members"],
        ["Grain", "Maize", "Oats"],
      ],
      ingredients: [
        ["name", "dry matter", "protein"],
        ["Maize", percent(0.88), 9],
      ],
      deviations: [
        ["ingredient", "Protein"],
        ["Maize", 0.5],
      ],
      recipes: [["name"], ["Mix"]],
      shares: [
        ["max", "of", "recipe"],
        [percent(0.6), "Grain", "Mix"],
      ],
    }),
  });
  expect(warnings).toEqual([]);
  expect(scenario).toMatchObject({
    basis: "dryMatter",
    groups: { Grain: ["Maize", "Oats"] },
    ingredients: [{ dryMatter: 88, nutrients: { protein: 9 }, deviations: { protein: 0.5 } }],
    recipes: [{ shares: { Grain: { max: 60 } } }],
  });
});

test("dated series set the step and the times", async () => {
  const series = [
    ["Time", "Price (ct/kWh)", "Engine maxPower"],
    [date(45670), 5, 700],
    [date(45670 + 1 / 48), 6, 0],
  ];
  const units = UNITS.map((row) => row.toSpliced(1, 1));
  const { scenario } = await load({ "plan.xlsx": workbook({ scenario: [["planner", "biogas"]], series, units }) });
  expect(scenario).toMatchObject({
    prices: [50, 60],
    stepMinutes: 30,
    times: ["2025-01-13T00:00", "2025-01-13T00:30"],
    units: [{ maxPower: [700, 0] }],
  });
});

test("a field may refer to another file or to a sheet", async () => {
  const scenario = [
    ["planner", "biogas"],
    ["prices.file", "p.csv"],
    ["ownUse.sheet", "Meter"],
  ];
  const loaded = await load({
    "plan.xlsx": workbook({ scenario, units: UNITS, Meter: [["kW used"], [7], [8]] }),
    "p.csv": "1\n2\n",
  });
  expect(loaded).toMatchObject({ scenario: { prices: [1, 2], ownUse: [7, 8] }, warnings: [] });
});

const BIOGAS = { scenario: [["planner", "biogas"]], prices: [["price"], [5]], units: UNITS };

test.each([
  [{ scenario: [["name", "x"]] }, "planner: is missing"],
  [
    {
      scenario: [
        ["planner", "biogas"],
        ["ownUsage", 5],
      ],
    },
    'sheet "scenario", row 2: unknown field "ownUsage"; did you mean "ownUse"?',
  ],
  [
    {
      scenario: [
        ["planner", "biogas"],
        ["ownUse", 5],
        ["Own use", 6],
      ],
    },
    "ownUse is also given in",
  ],
  [
    {
      scenario: [
        ["planner", "biogas"],
        ["ownUse", -5],
      ],
    },
    'sheet "scenario", row 2, column "B": ownUse: must be at least 0',
  ],
  [
    { units: [UNITS[0], ["Engine", -1, 1, 1]] },
    'sheet "units", row 2, column "Max power (kW)": units "Engine", maxPower: must be',
  ],
  [
    {
      units: [
        ["name", "maxPower (MW)"],
        ["Engine", 1],
      ],
    },
    "is in MW, but this field takes kW",
  ],
  [{ limmits: [["name"], ["Cap"]] }, 'sheet "limmits": unknown sheet; did you mean "limits"?'],
  [
    {
      series: [
        ["period", "Engin.maxPower"],
        [1, 5],
      ],
    },
    'unknown series; did you mean "Engine.maxPower"?',
  ],
  [
    {
      series: [
        ["period", "Engine.maxPower"],
        [1, 5],
      ],
    },
    "maxPower is also given in",
  ],
  [
    {
      "units.emissions": [
        ["unit", "idle"],
        ["Motor", 5],
      ],
    },
    'row 2, column "unit": units has no "Motor"',
  ],
])("%j is refused", async (sheets, message) => {
  expect(await refusal({ "plan.xlsx": workbook({ ...BIOGAS, ...sheets }) })).toContain(message);
});

test("the short name of a sheet keeps its meaning now that two fields end so", async () => {
  const { scenario } = await load({ "plan.xlsx": workbook({ ...BIOGAS, Storage: [["capacity", 900]] }) });
  expect(scenario.supply).toEqual({ storage: { capacity: 900 } });
});

test("a sheet that names nothing is left out, with a warning", async () => {
  const { warnings } = await load({ "plan.xlsx": workbook({ ...BIOGAS, Sums: [[1]], "#old units": UNITS }) });
  expect(warnings).toEqual([expect.stringContaining('sheet "Sums": this sheet names no field')]);
});

test.each([[["A1:A2", "B1:B2", "C1:D1"]], [[]]])("a header of two rows, merged as %j", async (merged) => {
  const units = [["Unit", "Max power", "Gas"], [null, null, "idle", "per kWh"], UNITS[1]];
  const { scenario } = await load({ "plan.xlsx": workbook({ ...BIOGAS, units }, { merged }) });
  expect(scenario.units).toEqual([{ name: "Engine", maxPower: 800, gas: { idle: 10, perKwh: 0.35 } }]);
});

test.each(["Stock", "Price", "Constraints", "Constraint", "Risks", "Futures"])(
  "a stored workbook's own sheet %s is still left out with a warning",
  async (name) => {
    const sheets = {
      Scenario: [["Planner", "Diet"]],
      Ingredients: [
        ["Name", "Price", "Protein"],
        ["Oats", 3, 11],
      ],
      Recipes: [
        ["Name", "Quantity"],
        ["Mash", 1],
      ],
    };
    const plain = await load({ "feed.xlsx": workbook(sheets) });
    const noted = await load({
      "feed.xlsx": workbook({
        ...sheets,
        [name]: [
          ["Name", "Last year"],
          ["Oats", 7],
        ],
      }),
    });
    expect(noted.scenario).toEqual(plain.scenario);
    expect(noted.warnings).toEqual([expect.stringContaining("was left out")]);
  },
);
