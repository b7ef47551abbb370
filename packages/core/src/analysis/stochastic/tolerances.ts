/** Benders ends at this gap, which is well within what the proof of an optimum allows. */
export const BENDERS_GAP = 1e-9;
/** A cut must pass the master problem's estimate of a loss by this share of it. */
export const CUT_VIOLATION = 1e-10;
/** A slope below this share of its cut's steepest is rounding, and would only spoil the master problem's scaling. */
export const SLOPE_NOISE = 1e-12;
/** Benders takes tens of rounds. At this many it is repeating cuts that rounding keeps violated. */
export const MOST_ROUNDS = 500;
/** A decision that passes its variable's bound by less than this share of it came from a solve that ended on the bound. */
export const BOUND_ROUNDING = 1e-12;
