import { once } from "node:events";
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kilter, read, readJson, start, useSandbox, writeJson } from "../testing/command.js";

useSandbox();

const cells = (file) =>
  read(file)
    .trim()
    .split("\n")
    .map((line) => line.split(","));

test("a grid comes in a fixed order, and a bad case is a row", async () => {
  const vary = "--vary lanes.2.capacity=420,500,-1 --vary regions.North.demand=100..200:100";
  const { code, json } = await kilter(`sweep lane-too-narrow.json ${vary} --workers 2 --json -o rows.csv -o rows.json`);
  expect(readJson("rows.json")).toEqual(json);
  expect(code).toBe(0);
  expect(json).toMatchObject({ cases: 6, complete: true });
  expect(json.rows.map((row) => [row.case, ...Object.values(row.values), row.status, row.objective])).toEqual([
    [1, 420, 100, "infeasible", undefined],
    [2, 420, 200, "infeasible", undefined],
    [3, 500, 100, "optimal", 6220],
    [4, 500, 200, "optimal", 7240],
    [5, -1, 100, "error", undefined],
    [6, -1, 200, "error", undefined],
  ]);
  expect([json.rows[0].note, json.rows[4].note]).toEqual([
    expect.stringMatching(/South/),
    expect.stringMatching(/capacity/),
  ]);

  // The figures have their columns although the first rows had none.
  const [header, , , third] = cells("rows.csv");
  expect(third[header.indexOf("Total cost")]).toBe("6220");
  expect(existsSync("rows.csv.resume")).toBe(false);
});

test("a table gives a case a row, and an empty cell changes nothing", async () => {
  writeFileSync("cases.csv", "lanes.2.capacity;plants.Sines.cost\n500;\n600;20,5\n");
  const { out } = await kilter("sweep lane-too-narrow.json --table cases.csv --workers 1");
  expect(out).toMatch(
    /^ +1 +500 +optimal +7,240.00 +0.00\n +2 +600 +20.5 +optimal +14,520.00 +-7,280.00\n\n2 cases: all optimal/m,
  );
});

test("a warning about the table reaches the terminal and the report", async () => {
  writeFileSync("cases.csv", "name,lanes.2.capacity\nWide,500\nTotal,500\n");
  const { err } = await kilter("sweep lane-too-narrow.json --table cases.csv --workers 1 --out rows.html");
  for (const text of [err, read("rows.html")]) expect(text).toContain("cases.csv, line 3: this row was read as a case");
});

test("a backtest steps through the days, short and incomplete ones too", async () => {
  const hours = Array.from({ length: 24 }, (_, hour) => `${hour}`.padStart(2, "0"));
  const { prices } = readJson("biogas-day.json");
  const day = (date, offset) => hours.map((hour, at) => `${date}T${hour}:00${offset(at)},${prices[at]}`);
  const lines = [
    ...day("2024-03-30", () => "+01:00"),
    ...day("2024-03-31", (hour) => (hour < 2 ? "+01:00" : "+02:00")).toSpliced(2, 1),
    ...day("2024-04-01", () => "+02:00").toSpliced(9, 1),
    ...day("2024-04-02", () => "+02:00"),
  ];
  writeFileSync("prices.csv", `time,price\n${lines.join("\n")}\n`);
  const { out } = await kilter("sweep biogas-day.json --prices prices.csv --to 2024-04-01 --workers 1 --out days.json");
  const { rows } = readJson("days.json");
  expect(rows).toMatchObject([
    { day: "2024-03-30", status: "optimal", objective: expect.closeTo(1107.41) },
    { day: "2024-03-31", status: "optimal" },
    { day: "2024-04-01", status: "error", note: expect.stringContaining("09:00") },
  ]);
  expect(out).toContain((rows[0].objective + rows[1].objective).toLocaleString("en", { maximumFractionDigits: 2 }));
});

test("an interrupted sweep keeps its rows, and resumes to what an unbroken one gives", async () => {
  const line =
    "sweep lane-too-narrow.json --vary lanes.2.capacity=500 --vary plants.1.cost=1..300 --workers 1 --out rows.csv";
  const { child, ended } = start(`${line} --json`);
  for (let seen = ""; !seen.includes('"case":2'); ) seen += await once(child.stdout, "data");
  child.kill("SIGINT");
  const { code, json } = await ended;
  expect({ code, complete: json.complete }).toEqual({ code: 130, complete: false });
  expect(cells("rows.csv")).toHaveLength(1 + json.rows.length);

  expect(await kilter(line)).toMatchObject({ code: 2, err: expect.stringContaining("add --resume") });
  expect(await kilter(`${line} --resume --gap 0.1`)).toMatchObject({
    code: 2,
    err: expect.stringContaining("other flags"),
  });
  appendFileSync("rows.csv.resume", '{"case":300,"val');
  expect((await kilter(`${line} --resume`)).err).toContain(`Resuming with ${json.rows.length} rows kept`);
  const [header, ...rows] = cells("rows.csv");
  const objectives = rows.map((row) => Number(row[header.indexOf("Objective")]));
  expect(objectives).toEqual(Array.from({ length: 300 }, (_, index) => 700 * (index + 1) + 170));
});

test("what would spoil every case is refused at once", async () => {
  writeJson("typo.json", { ...readJson("biogas-day.json"), ownuse: 3 });
  const { code, err } = await kilter("sweep typo.json --vary units.Engin.maxPower=1,2 --vary prices=1:2");
  expect(code).toBe(2);
  expect(err).toMatch(/3 problems.*FROM..TO.*did you mean "Engine".*typo.json, line \d+.*ownuse/s);
  const twice = await kilter("sweep biogas-day.json --vary units.1.maxPower=1 --vary units.Engine.maxPower=2");
  expect(twice.err).toContain("varied twice");
  expect((await kilter("sweep biogas-day.json")).err).toContain("say what to vary");
});
