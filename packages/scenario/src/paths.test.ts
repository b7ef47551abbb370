import { expect, test } from "vitest";
import { valueAt, withValueAt } from "./paths.js";

const bakery = { ovens: [{ name: "Deck" }, { name: "Rack" }] };

test("a path leads through own keys only", () => {
  expect(valueAt(bakery, ["ovens", 1, "name"])).toBe("Rack");
  for (const path of [["constructor"], ["ovens", 2, "name"], ["ovens", 0, "name", "length"]])
    expect(valueAt(bakery, path)).toBeUndefined();
});

test("a changed copy leaves the original as it was, and takes any name as a key", () => {
  const copy = withValueAt(bakery, ["ovens", 1, "__proto__", "cost"], 3);
  expect(JSON.stringify(copy.ovens[1])).toBe('{"name":"Rack","__proto__":{"cost":3}}');
  expect(copy.ovens[0]).toBe(bakery.ovens[0]);
  expect(JSON.stringify(bakery.ovens[1])).toBe('{"name":"Rack"}');
});
