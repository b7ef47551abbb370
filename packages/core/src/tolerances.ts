// Every tolerance of the core, each with its reason. An engine's tolerances are tighter than the proof's,
// so that an answer which the engine accepts normally passes its check.

// ── Proof ──

/** How far a value may stand outside a limit. Absolute, so that a large budget is not exceeded by a unit. */
export const PROOF_FEASIBILITY = 1e-6;

/** How far a price may have the wrong sign. It shrinks with the costs when all of them are below 1. */
export const PROOF_OPTIMALITY = 1e-6;

/** A coefficient above this magnifies an error, so the tolerance shrinks by as much and nothing leaks through. */
export const PROOF_LARGE_COEFFICIENT = 100;

/** The rounding error allowed in a sum, for each unit of its terms' sizes: five digits above a double's own. */
export const PROOF_ROUNDING = 1e-11;

/** A sum of computed multipliers counts as zero below this share of its terms, which a basis solve can lose. */
export const PROOF_CANCELLATION = 1e-9;

/** The relative distance allowed between the primal and the dual objective: half of the default gap. */
export const PROOF_DUALITY_GAP = 5e-7;

/** A certificate must win by this share of its terms, so that 0.1 + 0.2 > 0.3 proves nothing. */
export const PROOF_MARGIN = 1e-13;

/** How far from whole another solver's integer may be. It must meet the rows as it is rounded. */
export const PROOF_INTEGRALITY = 1e-6;

/** Lets a search that was asked for a gap of 0 end as optimal in spite of rounding. */
export const GAP_ROUNDING = 1e-9;

// ── Simplex and factors ──

// ── Presolve and explanations ──

// ── Networks ──

// ── Branch and cut ──

// ── Nonlinear ──

// ── Cutting planes ──
