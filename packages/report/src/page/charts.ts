// Bars, ranges and matrices are plain HTML, whose labels wrap at any width. Timelines and flows are drawn by the page's script.
import { type BarChart, type Chart, formatAmount, type RangeChart, sum, type TimelineChart } from "@kilter/scenario";
import { counted, formatFigure } from "../text/numbers.js";
import { embeddedJson, html, type Markup } from "./markup.js";
import { matrix } from "./matrix.js";
import { barColours, timelineColours } from "./palette.js";

const MOST_BARS = 40;
const RANGE_KEY = { band: "Allowed", "dot within": "Within", "dot binding": "At a limit", "dot outside": "Outside" };

export function chartSection(chart: Chart): Markup {
  return html`<section class="chart ${chart.kind}"><h2>${chart.title}</h2>${chartBody(chart)}</section>\n`;
}

function chartBody(chart: Chart): Markup {
  if (chart.kind === "matrix") return matrix(chart);
  if (chart.kind === "bars") return bars(chart);
  if (chart.kind === "ranges") return ranges(chart);
  return html`${chart.kind === "timeline" && timelineLegend(chart)}
<div class="plot" role="img" aria-label="${chart.title}"><script type="application/json">${embeddedJson(chart)}</script></div>`;
}

function timelineLegend(chart: TimelineChart): Markup {
  const colours = timelineColours(chart);
  return legend(chart.series.map(({ name, style }, index) => ({ name, style, colour: colours[index] })));
}

function legend(entries: readonly { name: string; style: string; colour: string }[]): Markup {
  const items = entries.map(
    ({ name, style, colour }) => html`<li><i class="${style}" style="color:${colour}"></i>${name}</li>`,
  );
  return html`<ul class="legend">${items}</ul>`;
}

function bars({ categories, series, unit }: BarChart): Markup {
  const stacks = categories.slice(0, MOST_BARS).map((_, category) => series.map(({ values }) => values[category] ?? 0));
  const lowest = Math.min(0, ...stacks.map((values) => sum(values.filter((value) => value < 0))));
  const highest = Math.max(0, ...stacks.map((values) => sum(values.filter((value) => value > 0))));
  const span = spanning(lowest, highest);
  const colours = barColours(series.length);
  const rows = stacks.map((values, category) => {
    const ends = { below: 0, above: 0 };
    const pieces = values.map((value, index) => {
      const side = value < 0 ? "below" : "above";
      const place = span(ends[side], ends[side] + value);
      ends[side] += value;
      const title = `${series[index].name}: ${formatAmount(value, unit)}`;
      return value !== 0 && html`<i style="${place};background:${colours[index]}" title="${title}"></i>`;
    });
    const amounts = (values.length === 2 ? values : [sum(values)]).map(formatFigure).join(" + ");
    return row(categories[category], html`${pieces}`, html`${amounts}${unit === "%" ? unit : ` ${unit}`}`);
  });
  const key =
    series.length > 1 && legend(series.map(({ name }, index) => ({ name, style: "stack", colour: colours[index] })));
  return html`${key}${rowsOf(rows, categories.length)}`;
}

function ranges({ items }: RangeChart): Markup {
  const rows = items.slice(0, MOST_BARS).map(({ name, value, min = -Infinity, max = Infinity, unit }) => {
    const known = [value, min, max].filter(Number.isFinite);
    // With one limit the scale starts at zero; otherwise every value would seem as far from its limit.
    const scale = known.length < 3 ? [0, ...known] : known;
    const margin = 0.12 * (Math.max(...scale) - Math.min(...scale) || Math.abs(value) || 1);
    const lowest = Math.min(...scale) - (Math.min(...scale) === 0 && known.length < 3 ? margin / 6 : margin);
    const highest = Math.max(...scale) + margin;
    const span = spanning(lowest, highest);
    const near = 1e-6 * (highest - lowest);
    const state =
      value < min - near || value > max + near
        ? "outside"
        : value < min + near || value > max - near
          ? "binding"
          : "within";
    const band = span(Math.max(min, lowest), Math.min(max, highest));
    const edges = `${min > -Infinity ? " floor" : ""}${max < Infinity ? " ceiling" : ""}`;
    const marks = html`<i class="band${edges}" style="${band}"></i><i class="dot ${state}" style="${span(value, value)}"></i>`;
    return row(name, marks, html`${formatAmount(value, unit)}<small>${limitWords(min, max)}</small>`);
  });
  const key = Object.entries(RANGE_KEY).map(([mark, meaning]) => html`<li><i class="${mark}"></i>${meaning}</li>`);
  return html`<ul class="legend">${key}</ul>${rowsOf(rows, items.length)}`;
}

function limitWords(min: number, max: number): string {
  if (min === max) return `exactly ${formatAmount(min)}`;
  if (min === -Infinity) return max === Infinity ? "" : `at most ${formatAmount(max)}`;
  return max === Infinity ? `at least ${formatAmount(min)}` : `${formatAmount(min)} to ${formatAmount(max)}`;
}

/** Where the stretch between two values lies on a track that runs from `lowest` to `highest`, as a style. */
function spanning(lowest: number, highest: number): (from: number, to: number) => string {
  const percent = (length: number) => `${((100 * length) / (highest - lowest || 1)).toFixed(2)}%`;
  return (from, to) => `left:${percent(Math.min(from, to) - lowest)};width:${percent(Math.abs(to - from))}`;
}

function row(name: string, marks: Markup, amount: Markup): Markup {
  return html`<span class="name">${name}</span><span class="track">${marks}</span><span class="amount">${amount}</span>\n`;
}

function rowsOf(rows: readonly Markup[], total: number): Markup {
  const rest =
    total > rows.length && html`<p class="caption">${counted(total - rows.length, "more row")} not drawn.</p>`;
  return html`<div class="rows">${rows}</div>${rest}`;
}
