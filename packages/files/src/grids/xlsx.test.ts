import { createHash } from "node:crypto";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readPrices, refusal, withPrices } from "../testing/scratch.js";
import { date, formula, money, percent, time, workbook } from "../testing/workbooks.js";
import { readWorkbook } from "./xlsx.js";

const cellsOf = (bytes: Uint8Array) =>
  readWorkbook(bytes, "a.xlsx")[0]
    .grid()
    .rows.map(({ cells }) => cells);

test("a cell is what it shows", () => {
  const rich = {
    attributes: 't="inlineStr"',
    xml: "<is><r><t>A &amp; </t></r><r><t>B&#128512;</t></r><rPh><t>no</t></rPh></is>",
  };
  const row = [percent(0.07), date(45382.0416666666), time(0.75), money(45382), formula(2), true, rich, " a_x000D_b "];
  expect(cellsOf(workbook({ One: [row] }))).toEqual([
    [{ shown: "7%", percent: 7 }, "2024-03-31T01:00", "18:00", 45382, 2, true, "A & B😀", "a\nb"],
  ]);
});

test("dates may count from 1904", () => {
  expect(cellsOf(workbook({ One: [[date(43920.5)]] }, { settings: '<workbookPr date1904="1"/>' }))).toEqual([
    ["2024-03-31T12:00"],
  ]);
});

test("a merged title stays one cell, and other merged cells hold for all that they span", () => {
  const rows = [["Title"], ["North", 5], [null, 6, 7]];
  expect(cellsOf(workbook({ One: rows }, { merged: ["A1:C1", "A2:A3", "B2:C2"] }))).toEqual([
    ["Title"],
    ["North", 5, 5],
    ["North", 6, 7],
  ]);
});

test("prices from date cells and numbers stored as text", async () => {
  const rows = [["Prices"], [], ["time", "price"], [date(45670), "1.021,5"], [date(45670 + 1 / 96), formula(7)]];
  expect(await readPrices(workbook({ One: rows, Empty: [] }))).toMatchObject({ prices: [1021.5, 7], stepMinutes: 15 });
});

test.each([
  [formula(), "", "never calculated"],
  [formula(0), '<calcPr fullCalcOnLoad="1"/>', "never calculated"],
  [{ attributes: 't="e"', xml: "<f>1/0</f><v>#DIV/0!</v>" }, "", "holds the error #DIV/0!"],
  [{ attributes: 't="str"', xml: '<f>""</f><v></v>' }, "", "there is no price"],
  [percent(0.5), "", "no percentage"],
  ["1,234", "", "store it as a number"],
])("%j is no price", async (cell, settings, message) => {
  const bytes = workbook(
    {
      One: [
        ["hour", "price"],
        [1, 5],
        [2, cell],
      ],
    },
    { settings },
  );
  expect(await refusal(withPrices(bytes))).toMatch(new RegExp(`sheet "One", row 3, column "price": .*${message}`));
});

test("one of several sheets must be chosen, unless it is named like the field", async () => {
  const bytes = workbook({ Spain: [[1]], 2025: [[2]] });
  expect(await refusal(withPrices(bytes))).toMatch(/has the sheets .*"Spain".*; set sheet/);
  expect(await refusal(withPrices(bytes, { sheet: "Spian" }))).toContain('did you mean "Spain"');
  expect((await readPrices(bytes, { sheet: 2025 })).prices).toEqual([2]);
  expect((await readPrices(workbook({ Other: [[1]], Prices: [[3]] }))).prices).toEqual([3]);
});

test("a damaged workbook, another archive and one beyond the limits are refused", () => {
  const bytes = Buffer.from(workbook({ One: [[1]] }));
  expect(() => cellsOf(bytes.subarray(0, 200))).toThrow("is a damaged workbook");
  expect(() => cellsOf(zipSync({ "a.csv": strToU8("1") }))).toThrow("is an archive but no .xlsx workbook");
  expect(() => cellsOf(workbook({ One: [[1]] }, { merged: ["A1:XFD1048576"] }))).toThrow("cells, which is the limit");
  // The directory declares the unpacked size, which may be up to a thousand times the packed one.
  const noise = createHash("shake128", { outputLength: 500_000 }).digest();
  const large = Buffer.from(zipSync({ "xl/workbook.xml": noise }, { level: 1 }));
  large.writeUInt32LE(450 * 2 ** 20, large.lastIndexOf("PK\x01\x02") + 24);
  expect(() => cellsOf(large)).toThrow("but the limit is 400 MB");
});

test("inline text counts once when it also has a value", () => {
  const cell = { attributes: 't="inlineStr"', xml: "<v>48</v><is><t>48</t></is>" };
  expect(cellsOf(workbook({ One: [[cell]] }))).toEqual([["48"]]);
});

test("the main part may have any name, and parts may be in UTF-16", () => {
  const parts = Object.entries(unzipSync(workbook({ One: [["Maïs", 5]] })));
  const relations = '<Relationships><Relationship Type="x/officeDocument" Target="xl/main.xml"/></Relationships>';
  const utf16 = (bytes: Uint8Array) => Buffer.from(`\ufeff${strFromU8(bytes)}`, "utf16le");
  const renamed = parts.map(([name, bytes]) => [name.replace("workbook", "main"), utf16(bytes)]);
  const others = { ...Object.fromEntries(renamed), "_rels/.rels": strToU8(relations) };
  expect(cellsOf(zipSync(others))).toEqual([["Maïs", 5]]);
  expect(() => cellsOf(zipSync({ ...others, "xl/main.xml": strToU8("<document/>") }))).toThrow("no .xlsx workbook");
});

test("a part that unpacks to other numbers than were saved is refused", () => {
  const bytes = Buffer.from(zipSync(unzipSync(workbook({ One: [[1234]] })), { level: 0 }));
  bytes.write("9", bytes.indexOf("1234"));
  expect(() => cellsOf(bytes)).toThrow("is a damaged workbook");
});
