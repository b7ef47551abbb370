export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Not basic and without a bound to rest on. */
export const AT_ZERO = 3;

/**
 * A vertex, named by where each variable and each row's activity stands: 0 basic, 1 at its lower limit,
 * 2 at its upper limit, 3 free at zero. As many are basic as there are rows.
 */
export interface Basis {
  readonly variables: Uint8Array;
  readonly rows: Uint8Array;
}
