// Every tolerance of the core, each with its reason. An engine's tolerances are tighter than the proof's,
// so that an answer which the engine accepts normally passes its check.

// ── Proof ──

/** How far a value may stand outside a limit, for each unit of the limit's size beyond 1. */
export const PROOF_FEASIBILITY = 1e-6;

// ── Simplex and factors ──

// ── Presolve and explanations ──

// ── Networks ──

// ── Branch and cut ──

// ── Nonlinear ──

// ── Cutting planes ──
