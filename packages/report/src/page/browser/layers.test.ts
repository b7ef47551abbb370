import { expect, test } from "vitest";
import { layersOf } from "./layers.js";

test("a link that closes a circle ends at a copy of its place", () => {
  const links = ["AB", "BC", "CA"].map(([from, to]) => ({ from, to, value: 1 }));
  expect(layersOf(links)).toMatchObject({
    places: ["A", "B", "C", "A (back)"],
    links: [{}, {}, { source: 2, target: 3 }],
  });
});

test("of many destinations the smallest are joined, and nothing is lost", () => {
  const given = Array.from({ length: 100 }, (_, region) => ({ from: "Plant", to: `${region + 1}`, value: region + 1 }));
  const { places, links } = layersOf(given);
  expect(links).toHaveLength(24);
  expect(links.find(({ target }) => places[target] === "77 other destinations").value).toBe((77 * 78) / 2);
});
