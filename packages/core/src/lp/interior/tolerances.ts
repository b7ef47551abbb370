// The tolerances of the interior-point method, each with its reason. All apply to the scaled problem.

/** The relative gap at which crossover begins. At 1e-8 it still takes some small values for zeros, and pays in pivots. */
export const INTERIOR_GAP = 1e-10;

/** The residuals may be this many times the gap's tolerance, since the gap counts what they do to the objective. */
export const INTERIOR_RESIDUAL_RATIO = 100;

/** A point that stalled with a larger error is no better a start for the simplex than its own. */
export const INTERIOR_USABLE = 1e-3;

/** The relative gaps at which a quadratic optimum is offered to the check. No simplex finishes it, so they are tight. */
export const QUADRATIC_GAPS = [1e-10, 1e-14];

/** With a larger error a point is not offered: on an ill-conditioned problem it can pass the check far from the optimum. */
export const QUADRATIC_USABLE = 5e-7;

/** Where a constant cancels the rest of the objective, as in least squares, the gap is relative to this share of it. */
export const QUADRATIC_CANCELLATION = 1e-5;

/** A residual below this share of the largest value is the rounding of its own sum. */
export const INTERIOR_NOISE = 1e-15;

/** A solve need never be more accurate than this share of the data while the gap is still wide. */
export const INTERIOR_SOLVE = 1e-7;

/** The range of the floor under H. A high floor keeps the factors accurate, but holds back a variable with far to go. */
export const LEAST_FLOOR = 1e-30;
export const USUAL_FLOOR = 1e-14;
export const MOST_FLOOR = 1e-6;

/** The range of the share by which a row's diagonal is raised, from a few roundings up. */
export const LEAST_ROW_SHIFT = 4e-16;
export const MOST_ROW_SHIFT = 1e-13;

/** The same for what kept variables would give the row. Beyond the root of the precision, nothing more is gained. */
export const LEAST_KEPT_SHIFT = 1e-15;
export const MOST_KEPT_SHIFT = 1e-8;

/** A free variable is held like one whose bound is this much less pressing than the mean. */
export const FREE_WEIGHT = 1e-4;

/** Polishing shrinks the smaller of each slack and its dual by this factor, which makes a bound an equation or none. */
export const POLISH_FACTOR = 1e-8;

/** A polished point may pass a bound, or have a dual of the wrong sign, by this much. */
export const POLISH_ERROR = 1e-11;

/** The guessed basis takes no column that is this near to depending on the others: it would magnify every error. */
export const CROSSOVER_DEPENDENT = 1e-4;

/** A push is not blocked by a smaller entry of the tableau. The simplex mends what that leaves. */
export const CROSSOVER_PIVOT = 1e-5;

/** A push may pass a bound or a sign by this much for the sake of a larger pivot: half of what the simplex allows. */
export const CROSSOVER_SLACK = 5e-8;

/** Q is convex if adding this share of each row's size to its diagonal makes it definite, which covers rounding. */
export const CONVEX_ROUNDING = 1e-11;

/** The same for a convex Q that was written with six digits, as files often are. */
export const CONVEX_SIX_DIGITS = 5e-6;
