import { expect, test } from "vitest";
import { loadDays } from "../index.js";
import { counting, ENGINE, load, plannerFor, refusal, scratch } from "../testing/scratch.js";

const plan = (futures: unknown, text: string | object, others: object = { prices: [5, 6] }) => ({
  "plan.json": { ...ENGINE, futures, ...others },
  "f.csv": text,
});
const FILE = { file: "f.csv" };
/** Hourly prices on Berlin's clock from this midnight, which count the hours. */
const history = (start: string, hours: number) => {
  const clock = new Intl.DateTimeFormat("sv", { timeZone: "Europe/Berlin", dateStyle: "short", timeStyle: "short" });
  return `time (CET),price\n${counting(hours)
    .map((n) => `${clock.format(Date.parse(start) + (n - 1) * 3.6e6)},${n}`)
    .join("\n")}`;
};

test.each([
  "hour,Low,High\n1,1,3\n2,2,4\n",
  "Low (ct/kWh);High (EUR/MWh)\n0,1;3\n0,2;4\n",
  "time,Low,High\n2024-05-01 00:00,1,3\n2024-05-01 01:00,2,4\n",
  "hour,future,price\n1,Low,1\n1,High,3\n2,Low,2\n2,High,4\n",
])("a future a column: %j", async (text) => {
  const { scenario, planner, warnings } = await load(plan({ ...FILE, field: "prices" }, text));
  expect([scenario.futures, warnings]).toEqual([
    [
      { name: "Low", set: { prices: [1, 2] } },
      { name: "High", set: { prices: [3, 4] } },
    ],
    [],
  ]);
  expect(planner.plan(scenario).status).toBe("optimal");
});

test("a row gives the probabilities, and the prices are their mean unless the scenario has its own", async () => {
  const text = "hour,Low,High,Mean\nprobability,75,25,\n1,4,8,5\n2,0,4,1\n";
  const { scenario } = await load(plan({ ...FILE, ignore: "Mean" }, text, {}));
  expect(scenario).toMatchObject({ prices: [5, 1], futures: [{ probability: 75 }, { probability: 25 }] });
  expect((await load(plan(FILE, "Low,Mean\n1,2\n3,4\n"))).warnings).toEqual([
    expect.stringContaining('"Mean": this column'),
  ]);
});

test("a history is cut into days, without those that have a gap or a change of the clock", async () => {
  const text = history("2025-03-28T00:00+01:00", 119).replace(/,30$/m, ",-");
  const { scenario, warnings } = await load(plan(FILE, text, {}));
  expect(scenario.futures).toEqual([
    { name: "2025-03-28", set: { prices: counting(24) } },
    { name: "2025-03-31", set: { prices: counting(24).map((n) => n + 71) } },
    { name: "2025-04-01", set: { prices: counting(24).map((n) => n + 95) } },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/2 of its futures.*2025-03-29 \(there is no price.*2025-03-30 \(the clock/),
  ]);
  expect([scenario.prices.length, scenario.stepMinutes]).toEqual([24, 60]);
});

test("days are laid over the plan by the clock, in its step and for as long as it lasts", async () => {
  const own = { prices: [1, 1, 1], times: ["2025-06-01T23:00", "2025-06-01T23:30", "2025-06-02T00:00"] };
  const { scenario } = await load(plan({ ...FILE, from: "2025-01-02" }, history("2025-01-01T00:00+01:00", 120), own));
  expect(scenario.futures).toEqual([
    { name: "2025-01-02", set: { prices: [48, 48, 49] } },
    { name: "2025-01-04", set: { prices: [96, 96, 97] } },
  ]);
});

test("each day of a backtest gets the same futures", async () => {
  const files = plan({ ...FILE, to: "2025-01-01" }, history("2025-01-01T00:00+01:00", 72), { prices: FILE });
  const { days } = await loadDays(scratch(files), { plannerFor });
  expect(days.map(({ scenario }) => scenario.futures)).toEqual(
    Array(3).fill([{ name: "2025-01-01", set: { prices: counting(24) } }]),
  );
});

test("a value in set may be a reference, which is read as the field that it replaces", async () => {
  const futures = [{ name: "Dry", set: { prices: FILE, ownUse: { ...FILE, column: "Wet" } } }];
  const text = "time,Wet,Dry (ct/kWh)\n2024-05-01 00:00,7,1\n2024-05-01 01:00,-8,2\n";
  const own = { prices: [5, 6], times: ["2025-06-01T00:00", "2025-06-01T01:00"] };
  const { scenario, warnings } = await load(plan(futures, text, own));
  expect([scenario.futures, warnings]).toEqual([[{ name: "Dry", set: { prices: [10, 20], ownUse: [7, -8] } }], []]);
});

test("futures of any planner come from a column each, or a row each", async () => {
  const polymer = { planner: "polymer", periods: ["Jan", "Feb"], futures: { ...FILE, field: "regions.N.demand" } };
  expect(
    (await load({ "plan.json": polymer, "f.csv": "month,Low,High\nFeb,2,4\nJan,1,3\n" })).scenario.futures,
  ).toEqual([
    { name: "Low", set: { "regions.N.demand": [1, 2] } },
    { name: "High", set: { "regions.N.demand": [3, 4] } },
  ]);
  const rows = "Future,Probability (%),budgets.2028.limit\nCut,30,400\nSame,70,\n";
  expect(
    (await load({ "plan.json": { planner: "financing", futures: FILE }, "f.csv": rows })).scenario.futures,
  ).toEqual([
    { name: "Cut", probability: 30, set: { "budgets.2028.limit": 400 } },
    { name: "Same", probability: 70 },
  ]);
});

test.each([
  [{ each: "day" }, "a,b\n1,2\n", "has several series"],
  [{ each: "day" }, "a\n1\n", "cannot be cut into days"],
  [{}, "time,price\n2025-01-01 01:00,1\n2025-01-01 02:00,1\n", "gives no future: 2025-01-01 (there is no row"],
  [{ column: "a" }, "a,b\n1,2\n", "set ignore and not column"],
  [{}, "a,b\n1,2\n3,\n", 'row 3, column "b": there is no price'],
  [{ from: "2025-01-01" }, "name,ownUse\nA,1\n", "is no setting of a table with a row a future"],
])("%j on %j is refused", async (settings, text, message) => {
  expect(await refusal(plan({ ...FILE, ...settings }, text))).toContain(message);
});
