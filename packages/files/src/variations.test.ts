import { expect, test } from "vitest";
import { scratch } from "./testing/scratch.js";
import { readVariations } from "./variations.js";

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
