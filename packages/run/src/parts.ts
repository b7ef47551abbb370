// @kilter/run/parts: what an executor, or a program that writes rows as they come, needs of a sweep.
export { axisOf, MOST_CASES } from "./sweep/axis.js";
export { caseTable, figureLabelsOf } from "./sweep/case-table.js";
export { caseAt, fieldsOf, hasDays, hasVariations, scenarioOf, sizeOf } from "./sweep/grid.js";
export { errorRow, parseRow } from "./sweep/row.js";
