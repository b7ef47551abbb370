import { expect, test } from "vitest";
import { parseJson } from "./json.js";

const read = (text: string) => parseJson(text, "a.json").data;

test("reads what JSON.parse reads", () => {
  const text = '{"a": [1, -2.5e-3, true, null, "\\u00e9\\n\\"\\\\"], "b": {}, "c": [], "__proto__": {"x": 1}}';
  expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(text)));
  expect(Object.getPrototypeOf(read(text))).toBe(Object.prototype);
});

test("allows comments and a last comma", () => {
  expect(read('// plan\n{"a": [1, /* two */ 2,], "b": "//",}')).toEqual({ a: [1, 2], b: "//" });
});

test.each([
  ['{"a": 1,\n"a": 2}', 'line 2: "a" is given twice, first on line 1'],
  ['{"a": NaN}', 'expected a value, but found "NaN"'],
  ['{"a": 1,5}', "expected a field's name"],
  ['{"a": 012}', "expected a value"],
  ["{“a”: 1}", "straight double quotes"],
  ['{"a": "C:\\data"}', "in a path"],
  ['{"a": "open\n}', "no closing quote"],
  ['{"a": [1', "the file ends"],
  ["{} {}", "expected the end of the file"],
  ["[".repeat(100_000), "nested more than 64 deep"],
])("refuses %#", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
