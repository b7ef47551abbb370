import { join } from "node:path";
import { expect, test } from "vitest";
import { loadDays } from "./index.js";
import { counting, ENGINE, plannerFor, scratch } from "./testing/scratch.js";

const day = (date: string, hours: number) =>
  counting(hours)
    .map((hour) => `${date},${hour},${hour}\n`)
    .join("");
const PRICES = `date (CET),hour,price\n${day("2024-03-30", 24)}${day("2024-03-31", 23)}${day("2024-10-27", 25)}`;
const PROFILE = counting(24).map((hour) => hour - 1);

function days(plan: object, options = {}) {
  const path = scratch({
    "plan.json": { ...ENGINE, ...plan },
    "prices.csv": PRICES,
    "use.csv": "day,use\n2024-03-30,7\n2024-03-31,8\n",
  });
  return loadDays(path, { plannerFor, ...options });
}

test("each day has its own hours, and a list of 24 follows the clock", async () => {
  const loaded = await days({ prices: { file: "prices.csv" }, ownUse: PROFILE });
  expect(loaded.days).toHaveLength(212);
  expect(loaded.days[1]).toMatchObject({
    date: "2024-03-31",
    scenario: { prices: counting(23), ownUse: PROFILE.toSpliced(2, 1) },
  });
  expect(loaded.days[211]).toMatchObject({
    date: "2024-10-27",
    scenario: { prices: counting(25), ownUse: PROFILE.toSpliced(2, 0, 2) },
  });
  expect(loaded.days[2]).toMatchObject({
    date: "2024-04-01",
    error: { message: expect.stringContaining("has nothing for 2024-04-01") },
  });
});

test("dated series follow each day, and the days can be chosen", async () => {
  const loaded = await days(
    { prices: { file: "prices.csv", to: "2024-03-31" }, ownUse: { file: "use.csv" } },
    { from: "2024-03-31" },
  );
  expect(loaded.days).toMatchObject([{ scenario: { ownUse: Array(23).fill(8) } }]);
});

test("prices can take the place of the scenario's", async () => {
  const file = join(scratch({ "other.csv": PRICES }));
  const loaded = await days({ prices: [1, 2], stepMinutes: 15 }, { prices: { file }, to: "2024-03-30" });
  expect(loaded).toMatchObject({ days: [{ scenario: { prices: counting(24), stepMinutes: 60 } }], warnings: [] });
  expect(loaded.files).toContain(file);
});

test.each([
  [{ prices: [1, 2] }, "needs dates to go day by day"],
  [{ prices: { file: "prices.csv" }, ownUse: [1, 2, 3] }, "cannot be laid over each day"],
  [{ planner: "diet" }, "diet plans without market prices"],
])("%j cannot go day by day", async (plan, message) => {
  await expect(days(plan)).rejects.toThrow(message);
});
