import { expect, test } from "vitest";
import { wallText } from "./calendar.js";
import { numberStamp, parseStamp, type Stamp } from "./stamps.js";

const shown = (stamp?: Stamp) => wallText(Number(stamp?.date?.dmy ?? stamp?.date?.mdy) + (stamp?.time ?? 0));

test.each([
  "2024-03-31T14:15",
  "2024-03-31 14:15:00.000",
  "2024/03/31 14:15",
  "31.03.2024 14:15",
  "31.03.24, 14:15 Uhr",
  "31/03/2024 14h15",
  "3/31/2024 2:15 PM",
  "31-Mar-24 14:15",
  "31. März 2024 14:15",
  "Mar 31, 2024 2:15 PM",
  "Sunday, 31st March 2024 14:15",
  "31 de marzo de 2024 14:15",
  "2024-03-31 14:14:59.997",
])("%s", (text) => {
  expect(shown(parseStamp(text))).toBe("2024-03-31T14:15");
});

test("twelve in the morning is midnight", () => {
  expect(["12:00 AM", "12:00 PM"].map((text) => parseStamp(text)?.time)).toEqual([0, 720]);
});

test.each([
  ["Z", 0],
  ["+02:00", 120],
  ["-0530", -330],
  [" (CEST)", 120],
  [" GMT+1", 60],
])("the offset %s", (suffix, offset) => {
  expect(parseStamp(`2024-03-31T14:15${suffix}`)?.offset).toBe(offset);
});

test("numbers as times", () => {
  const stamps = [45382.59375, 1711894500, 1711894500000].map((value) => shown(numberStamp(value)));
  expect(new Set(stamps)).toEqual(new Set(["2024-03-31T14:15"]));
  expect(shown(numberStamp(20240331))).toBe("2024-03-31T00:00");
});

test.each(["2023-02-29", "31.04.2024", "2024-03-31 25:00", "13/13/2024", "12.5", "Plant 1", "May"])(
  "%s is no time",
  (text) => {
    expect(parseStamp(text)).toBeUndefined();
  },
);
