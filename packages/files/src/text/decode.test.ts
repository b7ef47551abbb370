import { expect, test } from "vitest";
import { decode, withoutFence } from "./decode.js";

const TEXT = "name;€\nMaïs;1\n";
const utf16 = Buffer.from(`\ufeff${TEXT}`, "utf16le");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", utf16],
  ["UTF-16 without a mark", utf16.subarray(2)],
  ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ["Windows line ends", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["separate accents", Buffer.from(TEXT.normalize("NFD"))],
])("%s", (_, bytes) => {
  expect(decode(bytes, "a.csv")).toEqual({ text: TEXT });
});

test("Windows-1252 keeps its euro sign, and the assumption is told", () => {
  const { text, assumption } = decode(Buffer.from("name;\x80\nMa\xefs;1\n", "latin1"), "a.csv");
  expect(text).toBe(TEXT);
  expect(assumption).toContain("Windows-1252");
});

test("one stray byte does not spoil the UTF-8 round it", () => {
  const bytes = Buffer.concat([Buffer.from("name;€\nMa"), Buffer.from([0xef]), Buffer.from("s;1\n")]);
  expect(decode(bytes, "a.csv").text).toBe(TEXT);
});

test("another code page is refused until it is named", () => {
  const bytes = Buffer.from("name\n\xef\xf8\xe5\xed\xe8\xf6\xe0", "latin1");
  expect(() => decode(bytes, "a.csv")).toThrow(/line 2: .*set encoding/);
  expect(decode(bytes, "a.csv", "windows-1251").text).toBe("name\nпшеница");
});

test("a code fence goes, and its lines stay", () => {
  expect(withoutFence("```json\n{}\n```\n")).toBe("\n{}\n\n");
});
