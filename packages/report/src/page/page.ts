import type { Figure, Notes, Table } from "@kilter/scenario";
import { SCRIPT, SCRIPT_HASH, STYLE } from "#assets";
import { type Document, leadsWithReasons, statusWords } from "../document.js";
import { counted, decimalsOf, formatCell, formatFigure } from "../text/numbers.js";
import { chartSection } from "./charts.js";
import { html, Markup } from "./markup.js";

/** Beyond this many cells in one table, a browser is slow to open the page. */
const MOST_CELLS = 20_000;
const MOST_COLUMNS = 200;
/** With more rows, a table scrolls. */
const FEW_ROWS = 15;
/** Text longer than this may wrap in its cell. */
const LONG_TEXT = 32;

export function renderPage(report: Document): string {
  const { title, status, answer, figures, charts, tables, notes } = report;
  const isDrawn = charts.some(({ kind }) => kind === "timeline" || kind === "flows");
  const script = isDrawn ? new Markup(SCRIPT) : undefined;
  const details = [charts.map(chartSection), tables.filter(({ rows }) => rows.length > 0).map(tableSection)];
  const sections = leadsWithReasons(report) ? [notes.map(notesSection), details] : [details, notes.map(notesSection)];
  const words = statusWords(report);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header class="${status}">
${words && html`<p class="status"><b>${words.name}</b> ${words.meaning}</p>`}
<h1>${title}</h1>
<p class="answer">${answer}</p>
${figures.length > 0 && html`<dl>${figures.map(figureTile)}</dl>`}
</header>
<main>
${sections}
</main>
<footer>Made with Kilter</footer>
${script && html`<script>${script}</script>`}
</body>
</html>
`.text;
}

/** The browser itself then refuses every request, and every script but ours. */
function policyFor(script: Markup | undefined): string {
  const allowed = script ? `'sha256-${SCRIPT_HASH}'` : "'none'";
  return `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${allowed}`;
}

function figureTile({ label, value, unit }: Figure): Markup {
  return html`<div><dt>${label}</dt><dd>${formatFigure(value)}${unit && html` <small>${unit}</small>`}</dd></div>`;
}

function tableSection(table: Table): Markup {
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const rows = table.rows.slice(0, Math.floor(MOST_CELLS / columns.length));
  const decimals = decimalsOf({ columns, rows });
  const kinds = columns.map((_, column) => {
    if (decimals[column] !== undefined) return undefined;
    return rows.some((row) => `${row[column]}`.length > LONG_TEXT) ? html` class="text long"` : html` class="text"`;
  });
  const headers = columns.map(
    ({ header, unit }, column) =>
      html`<th scope="col"${kinds[column]}>${header}${unit && html`<small>${unit}</small>`}</th>`,
  );
  const body = rows.map(
    (row) =>
      html`<tr>${kinds.map((kind, column) => html`<td${kind}>${formatCell(row[column], decimals[column])}</td>`)}</tr>\n`,
  );
  const isWhole = rows.length === table.rows.length && columns.length === table.columns.length;
  const size = `${counted(table.rows.length, "row")} and ${counted(table.columns.length, "column")}`;
  return html`<section class="table">
<h2>${table.title}${table.rows.length > FEW_ROWS && html` <small>${counted(table.rows.length, "row")}</small>`}</h2>
${table.caption && html`<p class="caption">${table.caption}</p>`}
<div class="scroller" tabindex="0" role="region" aria-label="${table.title}">
<table><thead><tr>${headers}</tr></thead><tbody>${body}</tbody></table>
</div>
${!isWhole && html`<p class="caption">This is the start of ${size}. A workbook (--out report.xlsx) has them all.</p>`}
</section>
`;
}

function notesSection({ title, lines }: Notes): Markup {
  return html`<section class="notes"><h2>${title}</h2><ul>${lines.map((line) => html`<li>${line}</li>`)}</ul></section>\n`;
}
