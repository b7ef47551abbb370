import { expect, test } from "vitest";
import { counting, ENGINE, load, readPrices, refusal, withPrices } from "../testing/scratch.js";
import { date, duration, time, workbook } from "../testing/workbooks.js";

const at = (day: string, minutes: number) =>
  new Date(Date.parse(`${day}T00:00Z`) + minutes * 60_000).toISOString().slice(0, 16).replace("T", " ");
const table = (header: string, count: number, row: (index: number) => string) =>
  `${header}\n${counting(count).map(row).join("\n")}\n`;
const DAY = "2025-06-17";
const ONE_DAY = { from: DAY, to: DAY };

test.each([
  ["SETTLEMENTDATE,price", 5, (n: number) => at(DAY, 30 * n), 30],
  ["interval_end,price", 5, (n: number) => at(DAY, 15 * n), 15],
  ["Date,Hour Ending,price", 5, (n: number) => `${DAY},${n}:00`, 60],
  ["Date,Time,price", 24, (n: number) => `${DAY},${n % 24}:00`, 60],
  ["Settlement Date,Settlement Period,price", 48, (n: number) => `${DAY},${n}`, 30],
  ["SettlementDate,SP,price", 48, (n: number) => `${DAY}T00:00:00,${n}`, 30],
  ["Date,Hour,Minute,price", 96, (n: number) => `${DAY},${(n - 1) >> 2},${((n - 1) % 4) * 15}`, 15],
  ["Date,Delivery Interval,Delivery Hour,price", 96, (n: number) => `${DAY},${((n - 1) % 4) + 1},${(n + 3) >> 2}`, 15],
  ["Trading date,Trading interval,price", 288, (n: number) => `${DAY},${n}`, 5],
])("the day starts at midnight under %s", async (header, count, row, stepMinutes) => {
  const { times, ...read } = await readPrices(table(header, count, (n) => `${row(n)},${n}`));
  expect(read).toEqual(expect.objectContaining({ prices: counting(count), stepMinutes, warnings: [] }));
  expect(times[0]).toBe(`${DAY}T00:00`);
});

test("times from just after midnight up to midnight are ends, with a warning, unless something says otherwise", async () => {
  const rows = (header: string) => table(header, 48, (n) => `${at(DAY, 60 * n)},${n}`);
  const guessed = await readPrices(rows("time,price"), ONE_DAY);
  expect([guessed.prices, guessed.warnings]).toEqual([counting(24), [expect.stringContaining("set stamps")]]);
  expect((await readPrices(rows("time,price"), { stamps: "end" })).warnings).toEqual([]);
  for (const read of [await readPrices(rows("time,price"), { stamps: "start" }), await readPrices(rows("Start,price"))])
    expect([read.times[0], read.warnings]).toEqual([`${DAY}T01:00`, []]);
});

test.each([
  ["2025-03-30", [1, 2, 4], "03:00+02:00"],
  ["2025-03-30", [1, 3, 4], "03:00+02:00"],
  ["2025-10-26", [1, 2, 3, 3, 4], "03:00+01:00"],
  ["2025-10-26", [1, 2, 2, 3, 4], "03:00+01:00"],
])("ends across the change of the clock on %s: %j", async (day, hours, last) => {
  const { prices, times } = await readPrices(
    table("End (CET),price", hours.length, (n) => `${day} ${hours[n - 1]}:00,${n}`),
  );
  expect([prices, times.at(-1)]).toEqual([counting(hours.length), `${day}T${last}`]);
});

test.each([duration, time])("24:00 in a workbook ends its day, %#", async (format) => {
  const rows = counting(48).map((n) => [date(45670 + Math.floor((n - 1) / 24)), format((((n - 1) % 24) + 1) / 24), n]);
  const { prices, times } = await readPrices(workbook({ One: [["date", "time", "price"], ...rows] }));
  expect([prices, times[0]]).toEqual([counting(48), "2025-01-13T00:00"]);
});

test("a plain serial number counts from its workbook's epoch", async () => {
  const bytes = workbook(
    {
      One: [
        ["date", "price"],
        [44208, 5],
      ],
    },
    { settings: '<workbookPr date1904="1"/>' },
  );
  expect((await readPrices(bytes)).times).toEqual(["2025-01-13T00:00"]);
});

test.each([
  ["HourUTC,HourDK", (n: number) => `${at(DAY, 60 * n - 1620)},${at(DAY, 60 * n - 1500)}`, "+02:00"],
  ["Local,Time (UTC)", (n: number) => `${at(DAY, 60 * n - 1500)},${at(DAY, 60 * n - 1260)}`, "-04:00"],
  ["time,local time", (n: number) => `${at(DAY, 60 * n - 1620)}Z,${at(DAY, 60 * n - 1500)}+02:00`, "+02:00"],
  ["utc,date,time", (n: number) => `${at(DAY, 60 * n - 1620)},${at(DAY, 60 * n - 1500).replace(" ", ",")}`, "+02:00"],
  [
    "utc,date,hour",
    (n: number) => `${at(DAY, 60 * n - 1560)},${at(DAY, 60 * n - 1500).slice(0, 10)},${((n - 1) % 24) + 1}`,
    "+01:00",
  ],
  ["Time (EET),Time (CET)", (n: number) => `${at(DAY, 60 * n - 1500)},${at(DAY, 60 * n - 1560)}`, "+03:00"],
  ["Time (UTC),Published", (n: number) => `${at(DAY, 60 * n - 1500)},${DAY} 12:45`, "+00:00"],
])("the day is the local one under %s", async (header, row, offset) => {
  const { prices, times, warnings } = await readPrices(
    table(`${header},price`, 72, (n) => `${row(n)},${n}`),
    ONE_DAY,
  );
  expect([prices[0], prices.length, times[0], warnings]).toEqual([25, 24, `${DAY}T00:00${offset}`, []]);
});

test("two clocks tell autumn's repeated hour apart, newest first too", async () => {
  const row = (n: number) => `${at("2025-10-26", 60 * n - 180)},${at("2025-10-26", 60 * n - (n > 3 ? 120 : 60))},${n}`;
  const text = table("HourUTC,HourDK,price", 25, (n) => row(26 - n));
  expect((await readPrices(text, { from: "2025-10-26", to: "2025-10-26" })).prices).toEqual(counting(25));
});

test("British settlement periods are half-hours on London's clock, 50 in autumn", async () => {
  const header = "Settlement Date,Settlement Period,Price (£/MWh)";
  const { times, warnings } = await readPrices(table(header, 50, (n) => `26/10/2025,${n},5`));
  expect([times.length, times[49], warnings]).toEqual([50, "2025-10-26T23:30+00:00", []]);
  expect((await readPrices(table(header, 6, (n) => `${DAY},${n},5`))).stepMinutes).toBe(30);
});

const across = (labels: unknown[], days: Record<string, unknown[]>) =>
  [["Day", ...labels, "Baseload"], ...Object.entries(days).map(([day, cells]) => [day, ...cells, 999])].join("\n");
const HOURS = counting(24);
const WITH_3B = HOURS.flatMap((n) => (n === 3 ? ["Hour 3A", "Hour 3B"] : `Hour ${n}`));

test.each([
  [HOURS, { "18.06.2025": HOURS.map((n) => n + 24), "17.06.2025": HOURS }, 48],
  [HOURS.map((n) => `H${n - 1}`), { [DAY]: HOURS }, 24],
  [HOURS.map((n) => `${n}:00`), { [DAY]: HOURS }, 24],
  [HOURS.map((n) => `${n - 1}-${n}`), { [DAY]: HOURS }, 24],
  [counting(96).map((n) => at(DAY, 15 * n - 15).slice(11)), { [DAY]: counting(96) }, 96],
  [WITH_3B, { "27/10/2025": HOURS.map((n) => n + 25).toSpliced(3, 0, ""), "26/10/2025": counting(25) }, 49],
  [WITH_3B, { "30/03/2025": counting(23).toSpliced(2, 0, "", "") }, 23],
  [counting(25), { "2025-10-26": counting(25), "2025-10-27": [...HOURS.map((n) => n + 25), ""] }, 49],
  [HOURS, { "2025-03-30": [...counting(23), ""], "2025-03-31": HOURS.map((n) => n + 23) }, 47],
  [HOURS, { "2025-03-30": counting(23).toSpliced(2, 0, "") }, 23],
])("a row a day, %#", async (labels, days, count) => {
  const { prices, times } = await readPrices(across(labels, days));
  expect([prices, times[0].slice(11, 16)]).toEqual([counting(count), "00:00"]);
});

test("a gap in a row a day is named by its cell", async () => {
  for (const hole of [4, 23])
    expect(await refusal(withPrices(across(HOURS, { [DAY]: HOURS.with(hole, "") })))).toContain(
      `row 2, column "${hole + 1}"`,
    );
});

test.each(["pnode_name", "Where", "node"])("a row for each node, under %s", async (header) => {
  const text = table(
    `time,${header},lmp,congestion_price`,
    6,
    (n) => `${at(DAY, 60 * ((n - 1) >> 1))},${n % 2 ? "A" : "Hill"},${n},0`,
  );
  expect((await readPrices(text, { column: "hill" })).prices).toEqual([2, 4, 6]);
  expect(await refusal(withPrices(text))).toContain('set column to one of "A lmp" and "Hill lmp"');
});

test("nodes are told apart where hours are only numbered", async () => {
  expect((await readPrices("hour,node,price\n1,A,1\n2,A,2\n1,Hill,3\n2,Hill,4\n", { column: "Hill" })).prices).toEqual([
    3, 4,
  ]);
});

test("a node is known in any case, and one that starts late is told", async () => {
  const text = "time,node,price\n00:00,A,1\n00:00,HILL,2\n01:00,A,3\n01:00,Hill,4\n02:00,A,5\n02:00,Hill,6\n";
  expect(await readPrices(text, { column: "Hill" })).toMatchObject({ prices: [2, 4, 6], warnings: [] });
  const late = await readPrices(text.replace("00:00,HILL,2\n", ""), { column: "Hill" });
  expect([late.prices, late.warnings]).toEqual([[4, 6], [expect.stringContaining("has no row for the time")]]);
});

test("a list of records in JSON, with aWATTar's days in Central Europe", async () => {
  const start = Date.parse(`${DAY}T00:00+02:00`);
  const data = counting(24).map((n) => ({
    start_timestamp: start + (n - 1) * 3.6e6,
    end_timestamp: start + n * 3.6e6,
    marketprice: n,
    unit: "Eur/MWh",
  }));
  expect((await readPrices({ object: "list", data }, ONE_DAY)).prices).toEqual(counting(24));
  const others = [{ SEK_per_kWh: 0.5, EUR_per_kWh: 0.045, time_start: `${DAY}T00:00:00+02:00` }];
  expect((await readPrices(others, { column: "EUR" })).prices).toEqual([45]);
});

test.each(["+00:00", "+05:30", ""])("a stray offset %j matters only on a day that is planned", async (stray) => {
  const text = table("time,price", 72, (n) => `${at(DAY, 60 * n - 60)}${n === 60 ? stray : "+02:00"},${n}`);
  expect((await readPrices(text, ONE_DAY)).prices).toEqual(counting(24));
  expect(await refusal(withPrices(text))).toMatch(/there is no row|also given|others none/);
});

test.each([
  ...[
    "ct/kWh",
    "¢/kWh",
    "Cent pro kWh",
    "ct je kWh",
    "c€/kWh",
    "€ct/kWh",
    "EUR-Cent/kWh",
    "EURc/kWh",
    "p/kWh",
    "GBp/kWh",
  ].map((unit) => [unit, 85]),
  ...[
    "öre/kWh",
    "øre pr. kWh",
    "gr/kWh",
    "Rp./kWh",
    "snt/kWh",
    "céntimos por kWh",
    "US cents per kWh",
    "0.01 EUR/kWh",
  ].map((unit) => [unit, 85]),
  ...["ct kWh-1", "price_ct_kwh", "priceCentsPerKwh", "Price per kWh (pence)", "CT/KWH"].map((unit) => [unit, 85]),
  ...[
    "EUR/kWh",
    "€ pro kWh",
    "$/kWh",
    "kr/kWh",
    "zł/kWh",
    "GBP/kWh",
    "price_eur_kwh",
    "Price per kWh (EUR)",
    "Tariff C EUR/kWh",
  ].map((unit) => [unit, 8500]),
  ...["EUR/MWh", "Price per MWh", "XYZ/MWh", "Day-ahead Price [HUF/MWh]", "EUR/MW/h"].map((unit) => [unit, 8.5]),
  ["cent/MWh", 0.085],
  ["EUR/100 kWh", 85],
  ["EUR/1000 kWh", 8.5],
  ["cents per kilowatt-hour", 85],
  ["Euro je Megawattstunde", 8.5],
  ["€/Wh", 8.5e6],
])("8.5 under %s is %d", async (unit, price) => {
  expect(await readPrices(`hour,${unit}\n1,8.5\n`)).toMatchObject({ prices: [price], warnings: [] });
});

test.each([
  "hour,price (mills/kWh)\n1,8.5\n",
  "hour,Price per kWh\n1,8.5\n",
  "hour,price (cents)\n1,8.5\n",
  "hour,price (xyz kWh)\n1,8.5\n",
  "hour,price,unit\n1,8.5,kWh\n",
  "hour,price (EUR/MWh),unit\n1,8.5,ct/kWh\n",
  "hour,price,unit\n1,8.5,\n2,8.5,ct/kWh\n",
])("the unit of %j is not guessed", async (text) => {
  expect(await refusal(withPrices(text))).toContain("set unit");
  expect((await readPrices(text, { unit: "ct/kWh" })).prices[0]).toBe(85);
});

test("a unit may change by row, and the money may have its own column", async () => {
  expect((await readPrices("hour,price,unit\n1,8.5,ct/kWh\n2,86,EUR/MWh\n3,0.087,€/kWh\n")).prices).toEqual([
    85, 86, 87,
  ]);
  const both = "time,unit,price\n00:00,ct/kWh,1\n00:00,EUR/MWh,10\n01:00,ct/kWh,2\n01:00,EUR/MWh,20\n";
  expect((await readPrices(both, { column: "ct/kWh" })).prices).toEqual([10, 20]);
  expect((await readPrices("hour,price,currency,unit\n1,0.085,EUR,kWh\n")).prices).toEqual([85]);
  expect(await readPrices("hour,Price per kWh\n1,0.085\n")).toMatchObject({
    prices: [85],
    warnings: [expect.any(String)],
  });
});

test("the periods that are planned share one currency", async () => {
  const text = "day,price,currency\n2025-06-16,400,PLN\n2025-06-17,90,EUR\n";
  expect(await refusal(withPrices(text))).toMatch(/row 3.*is in EUR, but earlier prices are in PLN/);
  expect((await readPrices(text, ONE_DAY)).prices).toEqual([90]);
  expect(await refusal(withPrices("price\n€5\n$6\n"))).toContain("earlier prices are in EUR");
  const files = { "a.csv": "day,EUR/MWh\n2025-06-16,9\n", "b.csv": "day,SEK/MWh\n2025-06-17,90\n" };
  expect(await refusal({ "plan.json": { ...ENGINE, prices: { file: "*.csv" } }, ...files })).toContain("is in SEK");
});

test("a total is a price like any other", async () => {
  expect((await readPrices("hour,total_lmp_rt,congestion_price_rt,marginal_loss_price_rt\n1,50,2,1\n")).prices).toEqual(
    [50],
  );
  expect((await readPrices("hour,Energy price,Total (EUR)\n1,50,70\n")).warnings).toEqual([
    expect.stringContaining('not of "Total (EUR)"'),
  ]);
  const text = "time,part,price\n00:00,energy,1\n00:00,total,2\n01:00,energy,3\n01:00,total,4\n";
  expect((await readPrices(text, { column: "total" })).prices).toEqual([2, 4]);
});

test("a large price is no date, another unit is told, and blank fills a series", async () => {
  expect((await readPrices("hour,Day-ahead price\n1,45000\n")).prices).toEqual([45000]);
  const files = {
    ...withPrices("5\n6\n", {}, { ownUse: { file: "use.csv", blank: 0 } }),
    "use.csv": "hour,Use (MW)\n1,\n2,3\n",
  };
  expect(await load(files)).toMatchObject({
    scenario: { ownUse: [0, 3] },
    warnings: [expect.stringContaining("takes kW")],
  });
});
