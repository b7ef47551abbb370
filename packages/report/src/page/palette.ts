import type { TimelineChart } from "@kilter/scenario";

/** Neighbours differ in lightness as well as in hue. */
const COLOURS = [
  "#2a6fb0",
  "#f0a13a",
  "#3a9c7e",
  "#c9524a",
  "#8a6fc0",
  "#6cb8e0",
  "#a3763f",
  "#dd8bb8",
  "#93b045",
  "#4b5b8c",
];
const TINT = "#bcd3ea";
const INK = "#1f2933";
const FAINT = "#8793a0";

/** Beyond the palette, its colours come again, paler. */
export function colourAt(index: number): string {
  const opacity = ["", "88", "44"][Math.floor(index / COLOURS.length) % 3];
  return COLOURS[index % COLOURS.length] + opacity;
}

/** Two series are most often a part and the rest, such as used and spare, so the second is a tint of the first. */
export function barColours(count: number): string[] {
  return count === 2 ? [COLOURS[0], TINT] : Array.from({ length: count }, (_, index) => colourAt(index));
}

/** Limits are grey. A lone line over stacked amounts, such as a price, is black, so that it shows against them all. */
export function timelineColours({ series }: TimelineChart): string[] {
  const isLine = ({ style }: TimelineChart["series"][number]) => style === "line" || style === "steps";
  const inked = series.filter(isLine).length === 1 && series.some(({ style }) => style === "stack");
  let used = 0;
  return series.map((each) => (each.style === "limit" ? FAINT : inked && isLine(each) ? INK : colourAt(used++)));
}
