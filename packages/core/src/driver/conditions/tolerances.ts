/** The share by which a bound behind a linking coefficient is widened: far more than the rounding of its sum. */
export const CONDITION_MARGIN = 1e-11;

/** A larger linking coefficient lets too much through a binary that is nearly 0, so the search branches instead. */
export const CONDITION_LARGEST_LINK = 1e7;

/** A smaller one is raised to this, which only weakens its row, so that rounding noise never enters the matrix. */
export const CONDITION_SMALLEST_LINK = 1e-3;
