import { expect, test } from "vitest";
import { counting, load, refusal } from "../testing/scratch.js";

const RECIPES = [{ name: "Mix", totals: { protein: { min: 1 } } }];
const diet = (text: string, settings = {}, files = {}) => ({
  "plan.json": { planner: "diet", ingredients: { file: "feeds.csv", ...settings }, recipes: RECIPES },
  "feeds.csv": text,
  ...files,
});
const polymer = (field: string, text: string, settings = {}) => ({
  "plan.json": {
    planner: "polymer",
    periods: ["Jan", "Feb"],
    products: ["PP", "PE"],
    [field]: { file: "table.csv", ...settings },
  },
  "table.csv": text,
});
const said = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

const LIBRARY =
  "Feed table\nCode,Description,Group,CP (%),Ash\n1,Maize,Grain,8,1\n2,Soy,Meal,44,6\n3,Oats,Grain,11,3\n";
const COLUMNS = { name: "description", protein: "CP" };

test("columns picks and renames, and join adds a second table by name", async () => {
  const join = { file: "prices.csv", columns: { name: "Item", price: 2025 } };
  const prices = { "prices.csv": "Item;2024;2025\nSOY;1;4,5\nRye;1;3\nMaize;1;2\n" };
  const { scenario, warnings } = await load(diet(LIBRARY, { columns: COLUMNS, join }, prices));
  expect(scenario.ingredients).toEqual([
    { name: "Maize", price: 2, nutrients: { protein: 8 } },
    { name: "Soy", price: 4.5, nutrients: { protein: 44 } },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/feeds.csv: 1 record .*"Oats"/),
    expect.stringMatching(/prices.csv: 1 .*"Rye"/),
  ]);
});

test.each([
  [{ columns: { name: "Feed" } }, "", 'there is no column "Feed" for name; there are "Code"'],
  [{ columns: { protein: "CP" } }, "", "has no column of names"],
  [{ columns: ["CP"] }, "", "columns: must give the header of each field"],
  [{ columns: COLUMNS, ignore: "CP" }, "", "both columns and ignore"],
  [{ repeats: "mean" }, "", 'repeats: must be "sum"'],
  [{ blank: "0" }, "", "blank: must be a number"],
  [{ join: "prices.csv" }, "", "join: must be a file reference"],
  [
    { join: { file: "prices.csv", colums: {} } },
    "",
    'join, colums: is no setting of this file; did you mean "columns"',
  ],
  [{ columns: COLUMNS, join: { file: "prices.csv" } }, "name,price\nRye,3\n", "has none of the names in"],
  [
    { columns: COLUMNS, join: { file: "prices.csv" } },
    "name,protein\nSoy,3\n",
    "protein is also given in feeds.csv, row 4",
  ],
  [{ columns: COLUMNS, join: { file: "prices.csv" } }, "name,price\nSoy,3\nSoy,4\n", "price is also given in row 2"],
  [{ columns: COLUMNS, join: { file: "prices.csv" } }, "name,price\nSoy,x\n", 'prices.csv, row 2, column "price"'],
])("%j with %j is refused", async (settings, prices, message) => {
  expect(await refusal(diet(LIBRARY, settings, { "prices.csv": prices }))).toContain(message);
});

test("a planner's fault in a renamed column names the header in the file", async () => {
  const files = diet("Feed,Cost,Tonnes\nSoy,4,-1\n", { columns: { name: "Feed", price: "Cost", available: "Tonnes" } });
  expect(await refusal(files)).toContain('row 2, column "Tonnes"');
});

test("ignore leaves columns out, in silence", async () => {
  const { scenario, warnings } = await load(
    diet("No,name,price,protein,Mill\n1,Soy,4,44,A\n", { ignore: ["no", "Mill"] }),
  );
  expect([scenario.ingredients, warnings]).toEqual([[{ name: "Soy", price: 4, nutrients: { protein: 44 } }], []]);
});

test("limits beside the nutrients are no nutrients", async () => {
  const { scenario, warnings } = await load(diet("name,price,Stock (kg),protein,Ash,Lager\nSoy,4,500,44,6,7\n"));
  expect(scenario.ingredients).toEqual([
    { name: "Soy", price: 4, available: 500, nutrients: { protein: 44, Ash: 6, Lager: 7 } },
  ]);
  expect(warnings).toEqual([
    ...said("was read as available"),
    expect.stringMatching(/"Ash": this column was read as a nutrient.*likewise "Lager"/),
  ]);
});

test("Min % and Max % are an ingredient's share, and a lane's product is kept", async () => {
  const { scenario, warnings } = await load(diet("name,price,Min %,Maximum (%),protein\nSoy,4,5,30,44\n"));
  expect(scenario.ingredients).toEqual([
    { name: "Soy", price: 4, share: { min: 5, max: 30 }, nutrients: { protein: 44 } },
  ]);
  expect(warnings).toEqual(said("share.min", "share.max"));
  const lanes = await load(polymer("lanes", "from,to,grade,cost\nA,B,PP,1\nA,B,PE,2\nA,C,,3\n"));
  expect(lanes.scenario.lanes).toEqual([
    { from: "A", to: "B", cost: { PP: 1, PE: 2 } },
    { from: "A", to: "C", cost: 3 },
  ]);
});

test.each(["Price EUR/t,Protein %", 'Price per kg,"Protein, %"'])("units without brackets: %s", async (headers) => {
  const { scenario, warnings } = await load(diet(`name,${headers}\nSoy,4,44\n`));
  expect([scenario.ingredients, warnings]).toEqual([[{ name: "Soy", price: 4, nutrients: { protein: 44 } }], []]);
});

test("a nutrient may be known by its number, and a price's unit is no setting", async () => {
  const { scenario } = await load(diet("name,price,Price unit,203\nSoy,4,EUR/t,44\n"));
  expect(scenario.ingredients).toEqual([{ name: "Soy", price: 4, nutrients: { 203: 44 } }]);
});

test("a name that begins like its field is kept whole if it is used so", async () => {
  const files = diet("name,price,Nutrient 1 (mg),Nutrient fat\nSoy,4,1,2\n");
  files["plan.json"].recipes = [{ name: "Mix", totals: { "Nutrient 1": {}, fat: {} } }];
  expect((await load(files)).scenario.ingredients[0].nutrients).toEqual({ "Nutrient 1": 1, fat: 2 });
});

const ORDERS =
  "Customer,Grade,Month,demand,shortfallCost\nN,PP,Jan,24,9\nN,pp,Jan,24,9\nN,PP,Feb,0.1,9\nN,PE,Feb,5,8\n";

test("order lines add up with repeats, but their costs do not, and blank fills the periods without one", async () => {
  const { scenario, warnings } = await load(
    polymer("regions", `${ORDERS}N,PP,Feb,0.2,9\n`, { repeats: "sum", blank: 0 }),
  );
  expect(scenario.regions).toEqual([
    { name: "N", demand: { PP: [48, 0.3], PE: [0, 5] }, shortfallCost: { PP: 9, PE: 8 } },
  ]);
  expect(warnings).toEqual([]);
});

test.each(["name,demand\nN,24\nN,24\nN,24\n", "name,product,Jan,Feb\nN,PP,24,24\nN,PP,24,24\nN,PP,24,24\n"])(
  "equal rows count once with a warning, or add up: %j",
  async (text) => {
    const once = await load(polymer("regions", text));
    expect(JSON.stringify(once.scenario.regions)).toMatch(/^\[{"name":"N","demand":(24|{"PP":\[24,24\]})}\]$/);
    expect(once.warnings).toEqual([expect.stringMatching(/line 3: this row repeats.*set repeats.*likewise row 4/)]);
    expect(JSON.stringify((await load(polymer("regions", text, { repeats: "sum" }))).scenario.regions)).toContain("72");
  },
);

test("blank fills series and the main field, but no price or other limit", async () => {
  const { scenario } = await load(diet("name,price,available,protein\nSoy,,,n/a\nOats,1,2,3\n", { blank: 0 }));
  expect(scenario.ingredients).toContainEqual({ name: "Soy", nutrients: { protein: 0 } });
  const regions = await load(
    polymer("regions", "name,Jan,Feb,arrivals.Jan,arrivals.Feb\nN,,,3,\nS,-,1,,\n", { blank: 0 }),
  );
  expect(regions.scenario.regions).toEqual([
    { name: "N", demand: [0, 0], arrivals: [3, 0] },
    { name: "S", demand: [0, 1] },
  ]);
});

const many = (header: string, row: (index: number) => string) => `${header}\n${counting(90).map(row).join("\n")}\n`;

test.each([
  [
    polymer(
      "regions",
      many("name,Jan,Feb", (index) => (index % 2 ? `R${index},,1` : `R${index},1,`)),
    ),
    "set blank",
  ],
  [
    polymer(
      "regions",
      many("name,period,demand", (index) => `R${index},Jan,1`),
    ),
    "set blank",
  ],
  [
    polymer(
      "regions",
      many("name,demand", (index) => `R${index % 9},${index}`),
    ),
    "set repeats",
  ],
  [
    polymer(
      "regions",
      many("name,period,demand", (index) => `R${index},M${index},1`),
    ),
    "there is no period",
  ],
  [
    polymer(
      "regions",
      many("name,demand,Distance,Zip", (index) => `R${index},1,2,3`),
    ),
    /ignore.*likewise "Zip"/,
  ],
  [diet(many("name,price,protein,fat", (index) => (index > 1 ? `F${index},1,-,NA` : "F,1,2,3"))), "set blank"],
  [diet(many("name;price;protein", (index) => `F${index};1.250;2.500`)), "set decimal"],
  [diet(many("name,protein", (index) => `F${index},2`)), /price: is missing.*set columns or join/],
  [diet(many("name,Cost,protein", (index) => `F${index},1,2`)), "no column is headed price"],
  [
    diet(many("name,price,available,protein", (index) => `F${index},1,-${index},2`)),
    /^[^\n]*at least 0.*likewise rows 3, 4/,
  ],
])("one cause gives one message, %#", async (files, message) => {
  const lines = (await refusal(files)).split("\n").filter((line) => line.includes(".csv"));
  expect(lines).toEqual([expect.stringMatching(message)]);
});

test("a column that is no budget is refused once", async () => {
  const plan = { planner: "financing", budgets: [{ name: "2027" }], projects: { file: "p.csv" } };
  const text = many("Project,NPV,2027,IRR,Mandatory", (index) => `P${index},1,2,3,no`);
  expect((await refusal({ "plan.json": plan, "p.csv": text })).split("\n")).toEqual([
    ...said(
      '"Mandatory": unknown column; if it is required, head it so',
      '"IRR": is neither a field nor one of the budgets',
    ),
  ]);
});

test.each([
  ["warehouses", "name,Sorting cost\nD,4\n", /unknown column; to leave it out/],
  ["warehouses", "name,Storage cost\nD,4\n", /if it is holdingCost/],
  [
    "warehouses",
    "name,Holding cost,Handling costs,Loading cost\nD,4,1,1\n",
    /^[^\n]*"Loading cost": unknown column; to leave[^\n]*$/,
  ],
  ["warehouses", "name,Max stock\nD,4\n", /unknown column; to leave it out/],
  ["warehouses", "name,holdign cost\nD,4\n", /did you mean "holdingCost"/],
  ["lanes", "Origin,Destination,Freight\nA,B,4\n", /no column is headed from/],
  ["plants", "name,product,capacity,cost\nA,PP,1,2\nA,PE,3,4\n", /holds for all of the record's rows together/],
])("%s as %j are refused", async (field, text, message) => {
  expect(await refusal(polymer(field, text))).toMatch(message);
});

test.each([
  ["plants", "name,product,capacity,cost\nA,PP,1,2\nA,PE,1,4\n", "capacity holds for all products together"],
  ["warehouses", "name,product,capacity\nD,PP,1\n", '"product": no field in this table goes by this column'],
  ["regions", "name,product,demand\nNorth,PP,1\nNORTH,PE,1\n", '"NORTH" was read as another record than "North"'],
  ["lanes", "from,to,cost,Lead time (days)\nA,B,1,7\n", "was read as a number of periods"],
  ["plants", "name,capacity,Cost (EUR/kg)\nA,1,2\n", "this field is for a tonne"],
  ["lanes", "from,to,cost\nA,B,1\nA,B,1\n", "both were kept"],
  ["plants", "A,1,2\nname,capacity,cost\nB,1,2\n", "line 1: this row stands above the header"],
])("%s as %j come with a warning", async (field, text, warning) => {
  expect((await load(polymer(field, text))).warnings).toEqual(said(warning));
});
