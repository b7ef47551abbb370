// A heat map. It is a table, so that its numbers can be read, searched and copied.
import { formatAmount, type MatrixChart } from "@kilter/scenario";
import { counted, decimalsOf, formatCell } from "../text/numbers.js";
import { html, type Markup } from "./markup.js";

const MOST_ROWS = 100;
const MOST_COLUMNS = 100;
/** Red, green and blue of amounts above and below zero. */
const ABOVE = "42 111 176";
const BELOW = "201 82 74";
/** Dark text can still be read on this much of either. */
const DEEPEST = 0.6;

export function matrix({ title, unit, rows, columns, values }: MatrixChart): Markup {
  const drawn = values.slice(0, MOST_ROWS).map((row) => row.slice(0, MOST_COLUMNS));
  const known = drawn.flat().filter(Number.isFinite);
  const largest = Math.max(0, ...known.map(Math.abs));
  const [decimals] = decimalsOf({ columns: [{ header: title }], rows: known.map((value) => [value]) });
  const cell = (value: number) => {
    if (!Number.isFinite(value)) return html`<td></td>`;
    if (value === 0) return html`<td class="zero">0</td>`;
    const shade = `rgb(${value > 0 ? ABOVE : BELOW}/${((DEEPEST * Math.abs(value)) / largest).toFixed(2)})`;
    return html`<td style="background:${shade}" title="${formatAmount(value, unit)}">${formatCell(value, decimals)}</td>`;
  };
  const headers = columns.slice(0, MOST_COLUMNS).map((name) => html`<th scope="col">${name}</th>`);
  const body = drawn.map((row, at) => html`<tr><th scope="row" class="text">${rows[at]}</th>${row.map(cell)}</tr>\n`);
  const isWhole = rows.length <= MOST_ROWS && columns.length <= MOST_COLUMNS;
  return html`<div class="scroller" tabindex="0" role="region" aria-label="${title}">
<table><thead><tr><th class="text"><small>${unit}</small></th>${headers}</tr></thead><tbody>${body}</tbody></table>
</div>
${!isWhole && html`<p class="caption">This is the start of ${counted(rows.length, "row")} and ${counted(columns.length, "column")}.</p>`}`;
}
