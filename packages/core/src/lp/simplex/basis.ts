// A state's basis as plain data, and back.

import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../../model/basis.js";
import type { SimplexState } from "./state.js";

export function basisOf({ status, direction, reducedCost, form }: SimplexState): Basis {
  const sides = status.slice();
  for (let column = 0; column < sides.length; column++) {
    // A fixed variable is at both bounds. Naming the one that it presses on keeps the basis optimal if they part.
    if (sides[column] !== BASIC && direction[column] === 0)
      sides[column] = reducedCost[column] < 0 ? AT_UPPER : AT_LOWER;
  }
  return { variables: sides.slice(0, form.variables), rows: sides.slice(form.variables) };
}

/**
 * Moves to a basis. Variables that it does not cover rest at a bound, and such rows are basic. Basic variables beyond
 * the number of rows are sent to a bound, and the factorization fills any places that stay empty.
 */
export function loadBasis(state: SimplexState, basis: Basis): void {
  const { status, basic, rows, columns } = state;
  const { variables } = state.form;
  const sides = new Uint8Array(columns).fill(AT_ZERO, 0, variables);
  sides.set(basis.variables);
  sides.set(basis.rows, variables);
  // Those that stay keep their positions, and so their edge weights.
  for (let position = 0; position < rows; position++) {
    if (sides[basic[position]] === BASIC) continue;
    basic[position] = -1;
    state.invalidateFactors();
  }
  for (let column = columns - 1, vacant = rows - 1; column >= 0; column--) {
    const side = sides[column];
    if (side === BASIC && status[column] === BASIC) continue;
    while (vacant >= 0 && basic[vacant] >= 0) vacant--;
    if (side === BASIC && vacant >= 0) state.admit(column, vacant);
    else if (side === AT_LOWER || side === AT_UPPER) state.rest(column, side);
    else state.restNearZero(column);
  }
  state.invalidateValues();
}
