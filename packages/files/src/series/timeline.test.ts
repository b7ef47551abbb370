import { afterEach, expect, test, vi } from "vitest";
import { counting, ENGINE, load, readPrices, refusal, withPrices } from "../testing/scratch.js";

const table = (times: string[], header = "time,price") =>
  `${header}\n${times.map((time, index) => `${time},${index + 1}`).join("\n")}`;
const hours = (day: string, list = counting(24).map((hour) => hour - 1), end = "") =>
  list.map((hour) => `${day} ${hour}:00${end}`);

afterEach(() => vi.unstubAllEnvs());

test.each(["UTC", "America/New_York", "Asia/Kolkata"])("the machine's zone, %s, plays no part", async (zone) => {
  vi.stubEnv("TZ", zone);
  const { times } = await readPrices(table(hours("2024-03-10", [1, 2, 3])));
  expect(times).toEqual(["2024-03-10T01:00", "2024-03-10T02:00", "2024-03-10T03:00"]);
});

test("a European change of the clock is recognised, and told", async () => {
  const spring = await readPrices(table(hours("2024-03-31", [0, 1, 3, 4])));
  expect(spring.times.slice(1, 3)).toEqual(["2024-03-31T01:00+01:00", "2024-03-31T03:00+02:00"]);
  expect(spring.warnings).toEqual([expect.stringContaining("set timeZone")]);
  const autumn = await readPrices(table(hours("2024-10-27", [2, 3, 3, 4])));
  expect(autumn.times.slice(1, 3)).toEqual(["2024-10-27T03:00+03:00", "2024-10-27T03:00+02:00"]);
});

test("any other change needs timeZone", async () => {
  const text = table(hours("2024-11-03", [0, 1, 1, 2]));
  expect(await refusal(withPrices(text))).toMatch(/2024-11-03T01:00 is also given in row 3.*set timeZone/);
  expect((await readPrices(text, { timeZone: "America/New_York" })).prices).toEqual([1, 2, 3, 4]);
  expect(await refusal(withPrices(text, { timeZone: "Mars/Olympus" }))).toContain("there is no time zone");
});

test("a price for an hour that never was is refused", async () => {
  const text = table(hours("2024-03-31", [1, 2, 3]), "time (CET),price");
  expect(await refusal(withPrices(text))).toContain("skips 2024-03-31T02:00");
  expect((await readPrices(text, { timeZone: "+01:00" })).prices).toEqual([1, 2, 3]);
});

test("timeZone moves the days of a file in UTC", async () => {
  const text = table([...hours("2024-06-13"), ...hours("2024-06-14")], "time (UTC),price");
  const day = { from: "2024-06-14", to: "2024-06-14" };
  expect((await readPrices(text, day)).prices[0]).toBe(25);
  expect((await readPrices(text, { ...day, timeZone: "Europe/Madrid" })).prices[0]).toBe(23);
});

test("day and month are told apart by the file, or by dateOrder", async () => {
  const oneDay = table(hours("01/02/2025"));
  expect(await refusal(withPrices(oneDay))).toMatch(/row 2, column "time": "01\/02\/2025 0:00" could .* set dateOrder/);
  expect((await readPrices(oneDay, { dateOrder: "mdy" })).times[0]).toBe("2025-01-02T00:00");
  expect((await readPrices(table([...hours("01/02/2025"), ...hours("02/02/2025")]))).times[0]).toBe("2025-02-01T00:00");
  expect((await readPrices(table(["01/12/2025", "01/13/2025"]))).times[0]).toBe("2025-01-12T00:00");
});

test.each([
  ["date,hour,price", counting(24).map((hour) => `2025-01-13,${hour}`), 60],
  ["date,hour,price", counting(24).map((hour) => `${hour === 1 ? "2025-01-13" : ""},${hour - 1}`), 60],
  ["date,period,price", counting(96).map((period) => `2025-01-13,${period}`), 15],
  ["date,hours,price", counting(24).map((hour) => `2025-01-13,${hour - 1} - ${hour % 24}`), 60],
  ["date,time,price", counting(24).map((hour) => `2025-01-13,${hour}:00`), 60],
  ["time,price", counting(48).map((half) => String(45670 + (half - 1) / 48)), 30],
])("a day under %s, %#", async (header, rows, stepMinutes) => {
  const { times, ...read } = await readPrices(table(rows, header));
  expect(read).toMatchObject({ stepMinutes, prices: counting(rows.length) });
  expect(times[0]).toBe("2025-01-13T00:00");
});

test("times of day alone give the step", async () => {
  expect(await readPrices(table(["23:30", "23:45", "00:00"]))).toMatchObject({
    stepMinutes: 15,
    times: ["23:30", "23:45", "00:00"],
  });
});

test.each([
  [["00:00", "01:00", "03:00", "04:00"], "02:00"],
  [["00:00", "02:00", "03:00", "04:00"], "01:00"],
  [["00:00", "00:15", "01:15", "01:30"], "00:30"],
  [["00:00", "00:15", "00:30", "01:00", "01:30", "01:45"], "00:45"],
])("the gap in %j is named, and is not taken for a longer step", async (times, missing) => {
  const text = table(times.map((time) => `2025-01-13 ${time}`));
  expect(await refusal(withPrices(text))).toContain(`there is no row for 2025-01-13T${missing}`);
});

test("days beyond the file are refused", async () => {
  const text = table(hours("2025-01-13"));
  expect(await refusal(withPrices(text, { to: "2025-01-14" }))).toContain("there is no row for 2025-01-14T00:00");
  expect(await refusal(withPrices(text, { from: "2025-01-12" }))).toContain("there is no row for 2025-01-12T00:00");
  expect(await refusal(withPrices(text, { from: "2026-01-12" }))).toContain(
    "its rows run from 2025-01-13 to 2025-01-13",
  );
});

test("the file sets stepMinutes, unless its reference asks for another", async () => {
  const text = table(["00", "15", "30", "45"].map((minute) => `2025-01-13 00:${minute}`));
  const { scenario, warnings } = await load(withPrices(text, {}, { stepMinutes: 60 }));
  expect(scenario.stepMinutes).toBe(15);
  expect(warnings).toEqual([expect.stringContaining("stepMinutes is 15, as in the prices, and not 60")]);
  expect(await readPrices(text, { stepMinutes: 30 })).toMatchObject({
    prices: [1.5, 3.5],
    stepMinutes: 30,
    warnings: [],
  });
});

const PRICES = table(["2025-01-31T23:00+01:00", "2025-02-01T00:00+01:00"]);
const withUse = (text: string, settings = {}) => ({
  ...withPrices(PRICES, {}, { ownUse: { file: "use.csv", ...settings } }),
  "use.csv": text,
});

test.each([
  ["days", ["2025-01-30", "2025-01-31", "2025-02-01"], [2, 3]],
  ["months", ["Jan 2025", "Feb 2025", "Mar 2025"], [1, 2]],
  ["UTC", hours("2025-01-31", [21, 22, 23], "Z"), [2, 3]],
  ["half-hours", ["22:00", "22:30", "23:00", "23:30"].map((time) => `2025-01-31T${time}Z`), [1.5, 3.5]],
  ["a day's profile", hours("").map((time) => time.trim()), [24, 1]],
])("a series in %s is aligned by time", async (_, times, ownUse) => {
  expect((await load(withUse(table(times, "time,use")))).scenario.ownUse).toEqual(ownUse);
});

test("a series that ends early is refused", async () => {
  const text = table(["2025-01-30", "2025-01-31"], "time,use");
  expect(await refusal(withUse(text))).toMatch(/^use.csv.*there is no row for 2025-02-01T00:00/);
});

test("a series follows the scenario's own times too", async () => {
  const plan = {
    ...ENGINE,
    prices: [5, 6],
    times: ["2025-01-31T23:00", "2025-02-01T00:00"],
    ownUse: { file: "use.csv" },
  };
  const { scenario } = await load({ "plan.json": plan, "use.csv": table(["2025-01-31", "2025-02-01"], "day,use") });
  expect(scenario.ownUse).toEqual([1, 2]);
});

test("files are joined by time, and may repeat but not contradict one another", async () => {
  const files = {
    "plan.json": { ...ENGINE, prices: { file: "day*.csv" } },
    "day a.csv": "time,price\n2025-01-13 02:00,3\n2025-01-13 03:00,4\n",
    "day b.csv": "time,price\n2025-01-13 01:00,2\n2025-01-13 02:00,3\n2025-01-13 03:00,\n",
  };
  expect((await load(files)).scenario.prices).toEqual([2, 3, 4]);
  const other = files["day b.csv"].replace(",3", ",9");
  expect(await refusal({ ...files, "day b.csv": other })).toContain("2025-01-13T02:00 is also given in day a.csv");
});
