/** The most variables, rows, nodes or arcs. Readers refuse a header that claims more before allocating for it. */
export const MAX_DIMENSION = 50_000_000;

/** The most non-zero coefficients, well within the 32-bit indices that address them. */
export const MAX_ENTRIES = 200_000_000;
