import { expect, test } from "vitest";
import { load, refusal } from "../testing/scratch.js";

const diet = (text: string | Uint8Array) => ({
  "plan.json": {
    planner: "diet",
    ingredients: { file: "feeds.csv" },
    recipes: [{ name: "Mix", totals: { protein: { min: 1 } } }],
  },
  "feeds.csv": text,
});
const polymer = (field: string, text: string, others = {}) => ({
  "plan.json": { planner: "polymer", periods: ["Jan", "Feb"], [field]: { file: "table.csv" }, ...others },
  "table.csv": text,
});

const FEEDS = [
  { name: "Maïs", price: 1210.5, available: 600, nutrients: { protein: 8.5 } },
  { name: "Soy", price: 480, nutrients: { protein: 44 } },
];
const ROWS = "Maïs,1210.5,600,8.5\nSoy,480,,44\n";

test.each([
  ["plain", `name,price,available,protein\n${ROWS}`],
  ["case, spaces and units", ` Ingredient ,PRICE (€/t),Available [kg],Protein (%)\n${ROWS}`],
  ["a first column of names", `Feed,price,available,nutrients.protein\n${ROWS}`],
  ["a title, units and remarks", `Feeds\nName,March list\n\nname,price,available,protein,Notes\n,€,t,%\n${ROWS},,,\n`],
  ["another order", "protein;available;price;name\n8,5;600;1.210,5;Maïs\n44;;480;Soy\n"],
  ["Excel's Unicode text", Buffer.from(`\ufeffname,price,available,protein\n${ROWS}`.replaceAll(",", "\t"), "utf16le")],
])("ingredients by nutrients: %s", async (_, text) => {
  const { scenario, warnings } = await load(diet(text));
  expect([scenario.ingredients, warnings]).toEqual([FEEDS, []]);
});

test("totals and columns of words are left out, with a warning", async () => {
  const { scenario, warnings } = await load(
    diet(`name,price,available,protein,supplier\n${ROWS.replace("8.5", "8.5,Mill")}Total,1690.5,600,52.5\n`),
  );
  expect(scenario.ingredients).toEqual(FEEDS);
  expect(warnings).toEqual([
    expect.stringContaining("line 4: this row of totals"),
    expect.stringContaining('column "supplier"'),
  ]);
});

test.each([
  ["A,1,2\nSubtotal,1,2\nB,3,4\n", ["A", "Subtotal", "B"], "line 3: this row was read as a record"],
  ["A,1,2\nB,3,4\nTotal,2,3\n", ["A", "B", "Total"], "line 4: this row was read as a record"],
  ["A,1,2\nB,3,4\nTotal,4,6\n# From the mill\n", ["A", "B"], "line 4: this row of totals was left out"],
])("no row of totals passes in silence: %j", async (rows, names, warning) => {
  const { scenario, warnings } = await load(diet(`name,price,protein\n${rows}`));
  expect([scenario.ingredients.map(({ name }) => name), warnings]).toEqual([names, [expect.stringContaining(warning)]]);
});

test.each(["Sow/Piglet", "T", "EUR"])("a first record named %s is no row of units", async (name) => {
  const { scenario } = await load({
    "plan.json": { planner: "diet", recipes: { file: "recipes.csv" } },
    "recipes.csv": `name,quantity\n${name},\nBoar,5\n`,
  });
  expect(scenario.recipes).toEqual([{ name }, { name: "Boar", quantity: 5 }]);
});

test("nor is it one over names of which some are numbers", async () => {
  const files = {
    "plan.json": { planner: "diet", recipes: { file: "r.csv" } },
    "r.csv": "name,quantity\nA/B,\n3,5\nC,\n",
  };
  expect((await load(files)).scenario.recipes).toEqual([{ name: "A/B" }, { name: "3", quantity: 5 }, { name: "C" }]);
});

test("a label over the header says which field a name belongs to", async () => {
  const { scenario } = await load(diet(",,Nutrients,,Deviations,\nname,price,protein,Na,protein,Na\nSoy,4,44,1,2,\n"));
  expect(scenario.ingredients).toEqual([
    { name: "Soy", price: 4, nutrients: { protein: 44, Na: 1 }, deviations: { protein: 2 } },
  ]);
});

test.each([
  ["name,price,protein\nSoy,,44\n", 'feeds.csv, row 2, column "price": ingredients "Soy", price: is missing'],
  [
    "name,price,protein\nSoy,ask,44\nOats,4,n/a\n",
    /row 2, column "price": must be a number.*\n.*row 3, column "protein"/,
  ],
  ["name,price,protein\nSoy,4,44 g\n", 'must be a number, but is "44 g"'],
  ["name,price,available,protein\nSoy,4,-,44\n", "write 0, or leave the cell empty"],
  [
    "name,price,avaliable,protein\nSoy,4,9,44\n",
    'column "avaliable": this name is used nowhere else; did you mean "available"?',
  ],
  ["name,price,Price,protein\nSoy,4,5,44\n", 'column "Price": price is also given in row 2, column "price"'],
  ["name,price,protein,PROTEIN\nSoy,4,5,44\n", 'column "PROTEIN": protein is also given'],
  ["name,price,protein\nSoy,4,5,44\n", "has 4 cells under 3 headers"],
  ["name;price;protein\nSoy;1.250;44\n", "could be 1.25 or 1250; set decimal"],
  [
    "name,price,available,PROTEIN\nSoy,4,-1,44\n",
    'row 2, column "available": ingredients "Soy", available: must be at least 0',
  ],
])("%j is refused", async (text, message) => {
  expect(await refusal(diet(text))).toMatch(message);
});

test("regions by periods, in the order of the scenario's periods", async () => {
  const { scenario } = await load(polymer("regions", "region,FEB,Jan,single source\nNorth,2,1,Yes\n"));
  expect(scenario.regions).toEqual([{ name: "North", demand: [1, 2], singleSource: true }]);
  expect(await refusal(polymer("regions", "region,Jan,Feb\nNorth,,1\n"))).toContain('row 2, column "Jan": is empty');
});

test.each([
  "region,product,Jan,Feb\nNorth,PP,1,2\nNorth,PE,3,4\n",
  "region,product,period,demand\nNorth,PP,Jan,1\nNorth,PE,Feb,4\nNorth,PE,Jan,3\nNorth,PP,Feb,2\n",
  "name,demand.PP.Jan,demand.PP.Feb,Demand pe Jan,Demand pe Feb\nNorth,1,2,3,4\n",
  'name,PP,demand (PE)\nNorth,1; 2,"3, 4"\n',
])("regions by products and periods: %j", async (text) => {
  const { scenario } = await load(polymer("regions", text, { products: ["PP", "PE"] }));
  expect(scenario.regions).toEqual([{ name: "North", demand: { PP: [1, 2], PE: [3, 4] } }]);
});

test("lanes as a matrix of costs", async () => {
  const { scenario } = await load(
    polymer("lanes", "from/to,NORTH,South\nMilan,5,\nTurin,6,7\n", { regions: [{ name: "North" }] }),
  );
  expect(scenario.lanes).toEqual([
    { from: "Milan", to: "North", cost: 5 },
    { from: "Turin", to: "North", cost: 6 },
    { from: "Turin", to: "South", cost: 7 },
  ]);
});

test.each([
  ["lanes", "from,to,cost,tonnes\nA,B,1,2\n", 'column "tonnes": unknown column'],
  ["plants", "name,Jan,Feb\nA,1,2\n", "could be capacity.Jan or cost.Jan"],
  ["plants", "name,capacity (kg),cost\nA,1,2\n", "is in kg, but this field takes t"],
  ["regions", "name,period,demand\nA,Mar,2\n", 'there is no period "Mar"'],
  ["regions", "name,demand,singleSource\nA,2,perhaps\n", "must be yes or no"],
])("%s as %j are refused", async (field, text, message) => {
  expect(await refusal(polymer(field, text))).toContain(message);
});

test("projects by budgets, with numbered cash flows and lists of names", async () => {
  const text =
    'project,2025,2026,cash flow 0,cash flow 1,requires\nMill,5,-1,-5,9,"Depot, ""Rail, east"""\nDepot,,,3,,\n';
  const { scenario } = await load({
    "plan.json": { planner: "financing", projects: { file: "p.csv" } },
    "p.csv": text,
  });
  expect(scenario.projects).toEqual([
    { name: "Mill", needs: { 2025: 5, 2026: -1 }, cashFlows: [-5, 9], requires: ["Depot", "Rail, east"] },
    { name: "Depot", needs: {}, cashFlows: [3] },
  ]);
});

test("a table's row may refer to a file of its own", async () => {
  const { scenario } = await load({
    "plan.json": { planner: "hydro", prices: [1, 2], reservoirs: { file: "dams.csv" } },
    "dams.csv": "name,inflow.file,plant.curve.file,Level at zero\nUpper,rivers.csv,curve.csv,90\n",
    "rivers.csv": "Lower,Upper\n1,2\n3,4\n",
    "curve.csv": "flow,power\n10,4\n",
  });
  expect(scenario.reservoirs).toEqual([
    { name: "Upper", inflow: [2, 4], plant: { curve: [{ flow: 10, power: 4 }] }, level: { atZero: 90 } },
  ]);
});
