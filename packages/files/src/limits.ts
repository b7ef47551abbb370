const MEGABYTE = 2 ** 20;

/** Far above real use: ten years of quarter-hours for twenty zones take about 50 MB and 7 million cells. */
export const LIMITS = {
  /** One file on disk. */
  fileBytes: 100 * MEGABYTE,
  /** A YAML file, whose parser needs a hundred times its size in memory. */
  yamlBytes: 10 * MEGABYTE,
  /** The parts of a workbook, unpacked. */
  unpackedBytes: 400 * MEGABYTE,
  /** The cells of one table, the empty ones between others included. */
  cells: 20_000_000,
  /** Lists and objects inside one another, in JSON or YAML. */
  nesting: 64,
  /** The uses of aliases in a YAML file. */
  aliases: 10_000,
  /** The values that a YAML file holds once its aliases are written out. */
  expandedValues: 10_000_000,
  /** The periods of one series. */
  periods: 1_000_000,
} as const;

export const TOO_DEEP = `is nested more than ${LIMITS.nesting} deep, which is the limit`;
export const TOO_MANY_CELLS = `has more than ${LIMITS.cells} cells, which is the limit`;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
