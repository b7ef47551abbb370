// The tolerances of the L·D·Lᵀ factorization, each with its reason.

/** A pivot below this share of its diagonal entry is what rounding left of a zero. */
export const PIVOT_NOISE = 1e-15;

/** This share of the diagonal entry takes its place, so that the noise in its column does not grow. */
export const PIVOT_SUBSTITUTE = 1e-6;
