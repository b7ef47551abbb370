import { expect, test } from "vitest";
import { readVariations } from "./index.js";
import { scratch } from "./testing/scratch.js";

const read = (text: string) => readVariations(scratch({ "cases.csv": text }));

test("a column a field and a row a case", async () => {
  const text = 'Cases\n\nunits.Engine.maxPower;mustRun;name;Notes\n1.200,5;TRUE;Large;try\n\n;false;"""2025"""\n';
  expect(await read(text)).toEqual({
    fields: ["units.Engine.maxPower", "mustRun", "name"],
    rows: [
      { line: 4, values: [1200.5, true, "Large"] },
      { line: 6, values: [undefined, false, "2025"] },
    ],
    warnings: [],
  });
});

test.each([
  ["a,b\n", "needs a row of fields"],
  ["1,2\n3,4\n", "needs the name of a field"],
  ["a,a\n1,2\n", "has two columns"],
  ["a;b\n1.200;2\n", 'row 2, column "a": "1.200" could be'],
])("%j is refused", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ["name,a,b\nMore a,5,\nMore b,,7\nTotal,5,7\n", 4],
  ["a,notes\n5,\n7,\n12,Sum:\n", 4],
  ["name,a\nLow,5\nSubtotal,5\nHigh,7\n", 3],
])("a row of totals stays a case, with a warning: %j", async (text, line) => {
  const { rows, warnings } = await read(text);
  expect(rows).toHaveLength(3);
  expect(warnings).toEqual([expect.stringContaining(`line ${line}: this row was read as a case; if it is a total`)]);
});

test("a case can be named Total or Dry/Dear, and a row of units is no case", async () => {
  const names = async (text) => {
    const { rows, warnings } = await read(`name,a\n${text}`);
    return [...rows.map(({ values }) => values[0]), ...warnings];
  };
  expect(await names('Dry/Dear,\n"""Total""",5\n')).toEqual(["Dry/Dear", "Total"]);
  expect(await names(",kW\nLarge,5\n")).toEqual(["Large"]);
});

test("110% is not taken for 110 in silence", async () => {
  expect(await read("prices\n110%\n")).toMatchObject({
    rows: [{ values: [110] }],
    warnings: [expect.stringContaining('column "prices": percentages were read as they are shown')],
  });
});
