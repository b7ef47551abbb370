export * from "./sweep/axis.js";
export * from "./sweep/case-table.js";
export * from "./sweep/grid.js";
export * from "./sweep/row.js";
export * from "./sweep/sweep-report.js";
