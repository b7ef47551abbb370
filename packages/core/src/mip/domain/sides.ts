// Each variable x has two sides, +x and −x, so that every bound is a lower bound on a side and every rule is written
// once. For a yes-or-no variable the sides are also its two literals: raising +x says yes, and raising −x says no.

/** The side +x, whose bound is the variable's lower bound. */
export function plus(variable: number): number {
  return 2 * variable;
}

/** The side −x, whose bound is minus the variable's upper bound. */
export function minus(variable: number): number {
  return 2 * variable + 1;
}

/** The side y with which coefficient·x = |coefficient|·y. */
export function sideOf(variable: number, coefficient: number): number {
  return 2 * variable + (coefficient < 0 ? 1 : 0);
}

export function opposite(side: number): number {
  return side ^ 1;
}

export function variableOf(side: number): number {
  return side >> 1;
}

export function signOf(side: number): number {
  return 1 - 2 * (side & 1);
}
