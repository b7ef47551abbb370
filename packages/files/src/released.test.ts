// What the first release wrote must open in every later one. These fixtures are never written again or edited:
// the starters are those of `kilter init`, and the other workbooks hold the mixed scenarios beside their folder.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { load, PLANNERS } from "./testing/scratch.js";

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

test.each(
  PLANNERS.flatMap(({ name }) => [
    [`${name}.yaml`, `released/${name}.json`],
    [`${name}.xlsx`, `released/${name}.json`],
    [`${name}-03.xlsx`, `${name}-03.json`],
  ]),
)("%s opens whole, with the meaning of %s", async (file, meaning) => {
  const { scenario, planner, warnings } = await load({ [file]: fixture(`released/${file}`) });
  expect({ scenario, warnings }).toEqual({ scenario: JSON.parse(String(fixture(meaning))), warnings: [] });
  expect(() => planner.model(scenario)).not.toThrow();
});
