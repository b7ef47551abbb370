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

/** Integers carry no error of their own, so their terms are allowed only this: a big M then lets next to nothing through. */
export const PROOF_INTEGER_ROUNDING = 2e-15;

/** Large terms that cancel earn no more allowance than this, so that no limit is passed by a whole unit. */
export const PROOF_MOST_ROUNDING = 0.1;

/** A price of the wrong sign above this share of the largest cost may pass the check, but earns a second look. */
export const PROOF_DOUBT = 1e-8;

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

// ── Whole units ──

/** Rows of up to five decimal places are worked in whole units. A sixth would be within the proof's tolerance. */
export const WHOLE_UNITS_FINEST = 1e5;

/** A coefficient of more units than this has too few digits left to show that it is whole. */
export const WHOLE_UNITS_LARGEST = 1e15;

/** A number this close to whole, relatively, is whole: it may be the caller's sum of a few dozen decimals. */
export const WHOLE_UNITS_ROUNDING = 2e-15;

/** But never by more than this share of a unit. */
export const WHOLE_UNITS_MOST_ROUNDING = 0.25;

/** Below so many units in a coefficient, a row is safe as it was written: rounding stays far below one of them. */
export const WHOLE_UNITS_DELICATE = 1e4;

// ── Simplex and factors ──

/** An entry of a factor or of a solve that is this small is what rounding left of a zero. */
export const FACTOR_DROP = 1e-14;

/** A column with no larger entry left to pivot on depends on the other columns. */
export const FACTOR_SINGULAR = 1e-11;

/** A pivot must be this share of its column's largest entry, which bounds growth and leaves room to stay sparse. */
export const FACTOR_THRESHOLD = 0.1;

/** The same share once the factors have proved inaccurate. */
export const FACTOR_THRESHOLD_CAREFUL = 0.6;

/** Scaling ignores an entry below this, and below this share of its row's largest: one such would skew all the units. */
export const SCALING_RESIDUE = 1e-12;

/** How far a scaled value may pass a bound, and a scaled reduced cost have the wrong sign. */
export const SIMPLEX_FEASIBILITY = 1e-7;

/** The unscaled error in a reduced cost to which an optimum is polished, so that the objective has nine digits or so. */
export const SIMPLEX_POLISHED = 1e-9;

/** Tolerances are tightened when unscaling magnifies an error, but not below this, where rounding would decide. */
export const SIMPLEX_TIGHTEST = 1e-11;

/** The ratio tests take a smaller entry of the tableau for zero. */
export const SIMPLEX_PIVOT = 1e-9;

/** A pivot below this may be an error of the updates, and is taken only from fresh factors. */
export const SIMPLEX_SMALL_PIVOT = 1e-6;

/** The pivot is computed from its row and from its column; a larger relative difference calls for fresh factors. */
export const SIMPLEX_PIVOT_MISMATCH = 1e-7;

/** A limit of this size is left out until it proves to matter: beside it, a sum is off by 1e-6. */
export const FAR_LIMIT = 1e10;

/** One of this size is most likely meant as none, and is the last to be put back. */
export const NO_LIMIT = 1e20;

/** How much wider than the rows imply, relatively, a bound is set that only helps the dual simplex on its way. */
export const IMPLIED_MARGIN = 1e-3;

/** Beyond this such a bound is not set, since resting on it would cost the other values their accuracy. */
export const IMPLIED_FARTHEST = 1e8;

/** A starting basis takes a pivot only if it is this share of its column's largest entry, so errors do not build up. */
export const CRASH_PIVOT = 0.1;

/** Nor one that gives a row of B⁻¹ a larger squared norm: along a chain of rows, even mild factors multiply. */
export const CRASH_WEIGHT = 1e6;

/** Two ratios or reduced costs this close, relatively, are taken for the tie that they are in exact arithmetic. */
export const SIMPLEX_TIE = 1e-12;

/** The relative size of the perturbation that breaks ties: above the feasibility tolerance, yet quickly undone. */
export const SIMPLEX_PERTURBATION = 5e-7;

// ── Presolve and explanations ──

/** Presolve takes an activity this close to a limit to be on it: far within the proof's tolerance, as errors add up. */
export const PRESOLVE_NOISE = 1e-9;

/** To that comes this share of each number that went into the limit: some fifty roundings. */
export const PRESOLVE_ROUNDING = 1e-14;

/** A limit must be missed by this many times the noise to prove infeasibility, which is the simplex's own tolerance. */
export const PRESOLVE_INFEASIBLE = 100;

/** A variable never rests on a bound if a row keeps it away by this many times the noise. */
export const PRESOLVE_STRICT = 1000;

/** Two numbers that differ by less than this share are equal: a sum of them cancels, and rows are parallel. */
export const PRESOLVE_CANCELLATION = 1e-12;

/** A substitution divides by no less than this share of its row's or column's largest entry, which bounds growth. */
export const PRESOLVE_PIVOT = 0.01;

/** A limit is taken for a short decimal only if a number would lie so near to one by no more than this chance. */
export const PRESOLVE_CHANCE = 1e-4;

/** An integer is replaced by no larger multiple of another, which would drown the other costs and coefficients. */
export const PRESOLVE_LARGEST_MULTIPLE = 1e4;

/** A certificate's multiplier below this share of the largest, or a sum below this share of its terms, is a zero. */
export const CONFLICT_NOISE = 1e-13;

/** Above this share it is certainly not what rounding left of a zero. */
export const CONFLICT_CLEAR = 1e-7;

/** A limit that is passed by less than this share of the terms has not given way: that is rounding. */
export const RELAXATION_NOISE = 1e-12;

// ── Networks ──

/** Rounding noise in a sum of flows or of costs, for each unit of its largest term: some fifty roundings. */
export const NETWORK_NOISE = 1e-14;

/** Imbalance that a flow may keep, for each unit that passes the node. Decimal supplies seldom sum to exactly 0. */
export const NETWORK_IMBALANCE = 1e-12;

/** An amount below this share of the allowed imbalance is what rounding left of a zero. */
export const NETWORK_RESIDUE = 1e-3;

/** The error that the flow checker allows in a reduced profit or in the cost of fractional data, relative to its terms. */
export const FLOW_PROOF = 1e-9;

/** The same for a plain sum, such as a node's balance: a few times what the engines allow themselves. */
export const FLOW_PROOF_IMBALANCE = 4e-12;

/** How far from exact opposites, relatively, a column's two scaled entries may be and still count as an arc. */
export const NETWORK_ENTRY_MATCH = 1e-13;

/** Rows that need scales further apart than this are left to the general simplex: sums over them lose too many digits. */
export const NETWORK_WIDEST_SCALE = 1e9;

// ── Branch and cut ──

/** A value this near a whole number is not branched on, unless rounding it spoils the solution. */
export const MIP_INTEGRALITY = 1e-6;

/** Propagation calls a row broken only beyond what the proof allows, so it never discards a solution that would pass. */
export const MIP_FEASIBILITY = PROOF_FEASIBILITY;

/** The rounding error allowed in a row's activity, for each unit of its terms' sizes. */
export const MIP_ROUNDING = 1e-13;

/** A term that can move its row by less than this, beside the row's largest coefficient, counts as 0. */
export const MIP_NOISE = 1e-10;

/** Numbers this close, relatively, are the same number written or computed in two ways. */
export const MIP_EPSILON = 1e-9;

/** From this size, a fixed integer's term is moved into its row's limits before the other variables are solved for. */
export const MIP_LARGE_TERM = 1e5;

/** A derived bound beyond this says nothing useful, and would swamp the sums that it enters. */
export const MIP_HUGE_BOUND = 1e9;

/** The search closes this share of the gap that is asked for; the rest absorbs the final re-solve's rounding. */
export const MIP_GAP_SHARE = 0.9;

/** A relaxation may overstate its optimum by this share, which must not prune a solution one whole step better. */
export const MIP_BOUND_NOISE = 1e-7;

/** A cut must pass at least this far from the relaxation's optimum to be worth a row. */
export const MIP_CUT_DEPTH = 1e-4;

/** A cut's coefficients below this share of its largest are moved to the limit, to keep the basis well conditioned. */
export const MIP_CUT_SMALLEST = 1e-6;

/** Rounding divides by the distance of a limit from a whole number, so nearer than this it would magnify errors. */
export const MIP_CUT_FRACTION = 0.005;

// ── Nonlinear ──

/** The default first-order residual of a stationary point: about the root of a double's precision. */
export const NONLINEAR_RESIDUAL = 1e-8;

/** A value this near to a bound rests on it, and a step may pass a bound by as much for the sake of a larger pivot. */
export const NONLINEAR_CONTACT = 1e-10;

/** A move below this share of a direction's largest is what rounding left of a zero. */
export const NONLINEAR_PIVOT = 1e-11;

/** Two values of an objective that differ by less than this share cannot be told apart; the slopes then decide. */
export const NONLINEAR_NOISE = 1e-13;

/** Curvature below this share of the largest seen counts as none. */
export const NONLINEAR_FLAT = 1e-12;

/** The relative step of a forward difference, the root of a double's precision, and of a central one, the cube root. */
export const FORWARD_DIFFERENCE = 1.5e-8;
export const CENTRAL_DIFFERENCE = 6e-6;

/** How far, relatively, a derivative may be from its central difference before it is called wrong. */
export const DERIVATIVE_MATCH = 1e-5;

/** A plane is added to a relaxation when a product passes it by this share of the product's range. */
export const PRODUCT_CUT = 1e-7;

/** A range narrower than this share of its first width is not split again: the planes over it are exact enough. */
export const BOX_NARROWEST = 1e-7;

// ── Lexicographic objectives ──

/** A price below this share of its terms is a tie. Moving along it changes the objective by far less than the gap. */
export const TIE_PRICE = 1e-10;

/** The share of the objective that rounding may take while ties are broken. */
export const TIE_LOSS = 1e-9;

// ── Chance constraints ──

/** A margin is cut until it is short by less than this share of what the proof allows. */
export const CHANCE_SHARE_OF_PROOF = 0.1;

/** Nor may it be short by more than this share of its row's terms, which keeps a small problem within the default gap. */
export const CHANCE_RELATIVE = 2e-8;

/** Cuts are multiplied so that the simplex holds them tightly enough, but by no more than this, where rounding decides. */
export const CHANCE_LARGEST_SCALE = 1e5;

// ── Marginal values ──

/** A value rests on a limit within this distance, for each unit of its size beyond 1. */
export const MARGINAL_CONTACT = 1e-8;

/** A sum below this share of its terms is taken for an exact cancellation. */
export const MARGINAL_CANCELLATION = 1e-9;

// ── Indicators, ordered sets and semi-continuous variables ──

/** The share by which a bound behind a linking coefficient is widened: far more than the rounding of its sum. */
export const CONDITION_MARGIN = 1e-11;

/** A larger linking coefficient lets too much through a binary that is nearly 0, so the search branches instead. */
export const CONDITION_LARGEST_LINK = 1e7;

/** A smaller one is raised to this, which only weakens its row, so that rounding noise never enters the matrix. */
export const CONDITION_SMALLEST_LINK = 1e-3;

// ── The L·D·Lᵀ factorization ──

/** A pivot below this share of its diagonal entry is what rounding left of a zero. */
export const LDL_NOISE = 1e-15;

/** This share of the diagonal entry takes its place, so that the noise in its column does not grow. */
export const LDL_SUBSTITUTE = 1e-6;

// ── Interior point and crossover, on the scaled problem ──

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

// ── Futures ──

/** Benders ends at this gap, which is well within what the proof of an optimum allows. */
export const BENDERS_GAP = 1e-9;

/** A cut must pass the master problem's estimate of a loss by this share of it. */
export const BENDERS_VIOLATION = 1e-10;

/** A slope below this share of its cut's steepest is rounding, and would only spoil the master problem's scaling. */
export const BENDERS_SLOPE_NOISE = 1e-12;

/** A decision that passes its variable's bound by less than this share of it came from a solve that ended on the bound. */
export const HELD_ROUNDING = 1e-12;
