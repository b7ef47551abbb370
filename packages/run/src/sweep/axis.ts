import { formatNumber, InputError, tidy, type Value } from "@kilter/scenario";
import type { Axis } from "./grid.js";

export const MOST_CASES = 1_000_000;

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const PLAIN = new RegExp(`^${NUMBER}$`, "i");
const RANGE = new RegExp(String.raw`^(x?)(${NUMBER})\.\.x?(${NUMBER})(?::x?(${NUMBER}))?$`, "i");
/** Meant as a range, in whatever spelling. */
const LIKE_A_RANGE = /^x?[-+\d.]+(?:\.\.|:|-\d)/i;

/** Reads `field=1,2,5` or `field=0..10:2`. A list may hold ranges. */
export function axisOf(text: string): Axis {
  const sign = text.lastIndexOf("=");
  const [field, items] = [text.slice(0, sign).trim(), text.slice(sign + 1).split(",")];
  const refuse = (cause: string): never => {
    throw new InputError(`--vary ${text}: ${cause}`);
  };
  if (sign < 0 || field === "") refuse("write a field, = and its values, as in units.1.maxPower=600,800");
  return { fields: [field], settings: items.flatMap((item) => valuesOf(item.trim(), refuse)).map((value) => [value]) };
}

function valuesOf(item: string, refuse: (cause: string) => never): Value[] {
  if (item === "") refuse("a value is missing");
  if (/^0\d\d$/.test(item)) refuse("commas part the values, so write numbers without them");
  if (PLAIN.test(item)) return [Number(item)];
  if (item === "true" || item === "false") return [item === "true"];
  const range = RANGE.exec(item);
  if (!range) return LIKE_A_RANGE.test(item) ? refuse("write a range as FROM..TO:STEP, as in 0..10:2") : [item];

  const [from, to, step] = [range[2], range[3], range[4] ?? 1].map(Number);
  if (range[4] === undefined && !(Number.isInteger(from) && Number.isInteger(to)))
    refuse("this range needs a step, as in 0.5..1.5:0.1");
  // The end counts as reached when rounding alone keeps the last step from it.
  const count = Math.floor(tidy(Math.abs((to - from) / step))) + 1;
  if (step === 0) refuse("a step cannot be 0");
  if (!(count <= MOST_CASES)) refuse(`a sweep may have at most ${formatNumber(MOST_CASES)} cases`);
  const stride = Math.sign(to - from) * Math.abs(step);
  const values = Array.from({ length: count }, (_, index) => tidy(from + index * stride));
  return range[1] ? values.map((value) => `x${value}`) : values;
}
