// @kilter/report/parts: the pieces of a report, for output that is written as it comes or is too long for one string.
export { BYTE_ORDER_MARK, csvLine, csvLines } from "./csv.js";
export { headerWithUnit, isPlanned, isProvenBest } from "./document.js";
export { jsonLine, jsonPieces } from "./json.js";
export { harmless } from "./text/harmless.js";
export { counted, formatFigure, formatGap, formatObjective } from "./text/numbers.js";
export { paragraph, reportLines, titledTable } from "./text/report.js";
export { paint, type Screen } from "./text/screen.js";
export { pad, widthOf } from "./text/width.js";
