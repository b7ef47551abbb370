// A vertex's basis as plain data, and back.

import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../model/basis.js";
import type { Vertex } from "./vertex.js";

export function basisOf({ status, direction, reducedCost, form }: Vertex): Basis {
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
export function loadBasis(vertex: Vertex, basis: Basis): void {
  const { status, basic, rows } = vertex;
  const { variables } = vertex.form;
  const members = new Int32Array(rows).fill(-1);
  let count = 0;
  let changed = false;
  for (let column = vertex.columns - 1; column >= 0; column--) {
    const side: number | undefined =
      column < variables ? basis.variables[column] : (basis.rows[column - variables] ?? BASIC);
    if (side === BASIC && count < rows) {
      members[count++] = column;
      if (status[column] === BASIC) continue;
      changed = true;
      status[column] = BASIC;
      vertex.direction[column] = 0;
      vertex.edgeWeight[column] = 1;
    } else if (side === AT_LOWER || side === AT_UPPER) vertex.rest(column, side);
    else vertex.restNearZero(column);
  }
  vertex.valuesStale = true;
  if (!changed && count === rows) return;
  basic.set(members.reverse());
  vertex.factorsStale = true;
  vertex.basisChanged();
}
