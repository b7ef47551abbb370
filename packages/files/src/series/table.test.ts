import { expect, test } from "vitest";
import { load, readPrices, refusal, withPrices } from "../testing/scratch.js";

const ROWS = "2025-01-13 00:00,1021.5\n2025-01-13 01:00,-3.5\n2025-01-13 02:00,80\n";

test.each([
  ["no header", ROWS],
  ["a title and details", `Prices\nSource,ERP\nExported,2025-01-12\nRows,3\n\ntime,price\n${ROWS}`],
  ["a date in the title", `Prices\n13/01/2025 00:00 - 14/01/2025 00:00\nZone ES\ntime,price\n${ROWS}`],
  ["a row of units", `time,price\n,-\n${ROWS}`],
  ["groups over the header", `Details,Values\ntime,price\n${ROWS}`],
  ["empty rows and a total", `time,price\n\n${ROWS},\n  \nTotal,1098\nSource: the exchange\n`],
  ["a separator line", `sep=|\ntime|price\n${ROWS.replaceAll(",", "|")}`],
  ["tabs and an empty first column", `\ttime\tprice\n${ROWS.replaceAll(",", "\t").replaceAll("2025", "\t2025")}`],
  ["quotes and spaces", `"time" , "price" \n${ROWS.replace(/(.*),(.*)/g, '"$1" , "$2" ')}`],
  ["semicolons under a title with a comma", "Prices, January\nZeit;Preis\n00:00;1.021,5\n01:00;-3,5\n02:00;80,0\n"],
  ["the newest first", `time,price\n${ROWS.trim().split("\n").reverse().join("\n")}`],
  ["other columns", "hour,load,Price (EUR/MWh),note\n1,7,1021.5,a\n2,7,-3.5,\n3,7,80,b\n"],
  ["one column with decimal commas", "Preis\n1.021,5\n-3,5\n80\n"],
  ["one column under a title", "Spot prices\nprice\n(EUR/MWh)\n1021.5\n-3.5\n80\n"],
  ["one column under a title, as Python writes it", 'Report\n""\nprice\n1021.5\n-3.5\n80\n'],
  ["a period in full-width digits", "period,value\n１,1021.5\n2,-3.5\n3,80\n"],
  ["a row", "hour,1,2,3\nLoad,7,7,7\nPrice,1021.5,-3.5,80\n"],
  ["a row with a total at its end", "Day,Night,Noon,Evening,Total\nPrice,1021.5,-3.5,80,1098\n"],
  ["a JSON list", "[1021.5, -3.5, 80]"],
  ["cents in the header", "time;price (ct/kWh)\n00:00;102,15\n01:00;-0,35\n02:00;8\n"],
  ["cents in the title", "Prices in cent/kWh\n\ntime;price\n00:00;102,15\n01:00;-0,35\n02:00;8\n"],
  ["euros a kWh in a column", "hour,price,unit\n1,1.0215,EUR/kWh\n2,-0.0035,EUR/kWh\n3,0.08,EUR/kWh\n"],
])("%s", async (_, text) => {
  expect(await readPrices(text)).toMatchObject({ prices: [1021.5, -3.5, 80], warnings: [] });
});

test.each([
  [
    "hour,price\n1,5\n2,\n3,7\n",
    'prices.csv, row 3, column "price": there is no price for period 2: the cell is empty',
  ],
  ["hour,price\n1,5\n2,#N/A\n", 'holds "#N/A"'],
  ['price\n5\n""\n7\n', 'row 3, column "price": is empty'],
  ["price\nabout 5\n6\n", 'row 2, column "price": must be a number'],
  ["price\nInfinity\n6\n", "must be a number"],
  ["price\ntbd\n6\n", "must be a number"],
  ["price\n5\ntbd\n6\n", "row 3"],
  ["n/a\n5\n6\n", "there is no price for period 1"],
  ["month,price\nJan,\nFeb,6\n", "there is no price for period 1"],
  ["hour,price\n1,5\n3,7\n", "period 2 should come here"],
  ["hour,price\n1,5,25\n2,7,5\n", "line 2: has 3 cells under 2 headers"],
  ["hour,a,b\n1,5,2\n2,7,5\n", 'set column to one of "a" and "b"'],
  ["hour,Load (MW)\n1,5\n2,7\n", "has no column of prices"],
  ["time,price\n2025-13-45 00:00,5\n", "cannot read the time"],
  ['time,price\n"00:00,5\n', "a quote is never closed"],
  ["time,price\n", "has no rows of numbers"],
  ["<html><body>Sign in</body></html>", "is a web page"],
])("%j is refused", async (text, message) => {
  expect(await refusal(withPrices(text))).toContain(message);
});

test("an empty line in a single column is left out, but not in silence", async () => {
  const { prices, warnings } = await readPrices("price\n\n5\n7\n");
  expect(prices).toEqual([5, 7]);
  expect(warnings).toEqual([expect.stringContaining("line 2: this empty row was left out")]);
});

test("a total amid the rows is not read as a period in silence", async () => {
  const { prices, warnings } = await readPrices("shift,price\nEarly,5\nSubtotal,5\nLate,7\n");
  expect([prices, warnings]).toEqual([
    [5, 5, 7],
    [expect.stringContaining('row 3, column "price": this row was read')],
  ]);
});

test.each(["b", " B ", "C", 3])("the column %j", async (column) => {
  expect((await readPrices("hour,a,b\n1,5,2\n2,7,4\n", { column })).prices).toEqual([2, 4]);
});

test("a series finds its own row or column, and follows the names of the periods", async () => {
  const regions = [
    { name: "North", demand: { file: "rows.csv" } },
    { name: "South", demand: { file: "columns.csv" } },
  ];
  const files = {
    "plan.json": { planner: "polymer", periods: ["Jan", "Feb"], regions },
    "rows.csv": "region,Feb,Jan\nSouth,1,2\nNorth,3,4\n",
    "columns.csv": "month,North,South\nMar,0,0\nFeb,5,6\nJAN,7,8\n",
  };
  expect((await load(files)).scenario.regions).toMatchObject([{ demand: [4, 3] }, { demand: [8, 6] }]);
  expect(await refusal({ ...files, "columns.csv": "month,South\nFeb,5\nMar,6\n" })).toContain(
    'no row for the period "Jan"',
  );
});
