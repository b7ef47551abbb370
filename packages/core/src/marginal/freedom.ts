// The price of an item between its limits must stay 0, so column·Δy = 0 for each such item. Gaussian elimination
// of these equations leaves Δy = N·t, with one free parameter in t for each degree of degeneracy. On a network the
// parameters are the parts that the arcs between their bounds leave unconnected.
import type { Deadline } from "../model/deadline.js";
import type { SparseMatrix } from "../sparse/matrix.js";
import { MARGINAL_CANCELLATION } from "../tolerances.js";
import { BETWEEN, type Contacts } from "./contacts.js";

/** Coefficients by parameter. A parameter bears the number of the row whose dual it first stood for. */
export type Combination = Map<number, number>;

/** A pivot may be this much smaller than the largest coefficient, in return for less substitution. */
const PIVOT_SHARE = 0.5;

export class Freedom {
  /** Each dual's move, in the parameters that are still free. */
  private readonly moves: Combination[];
  /** The rows whose move holds each parameter. */
  private readonly users: Set<number>[];

  constructor(private readonly columns: SparseMatrix) {
    this.moves = Array.from({ length: columns.rows }, (_, row) => new Map([[row, 1]]));
    this.users = Array.from({ length: columns.rows }, (_, row) => new Set([row]));
  }

  /** Undefined when time ends first. */
  static of({ columns, touches }: Contacts, deadline: Deadline): Freedom | undefined {
    const length = (item: number) => columns.start[item + 1] - columns.start[item];
    const between: number[] = [];
    for (let item = 0; item < touches.length; item++) if (touches[item] === BETWEEN) between.push(item);

    const freedom = new Freedom(columns);
    // Short columns first, as they cause no fill.
    for (const item of between.sort((a, b) => length(a) - length(b))) {
      if (deadline.passed()) return undefined;
      freedom.eliminate(item);
    }
    return freedom;
  }

  /** The free parameters. */
  parameters(): number[] {
    return [...this.users.keys()].filter((parameter) => this.users[parameter].size > 0);
  }

  /** `factor`·column·Δy, in the parameters. Undefined when it is 0, as it nearly always is. */
  project(item: number, factor: number): Combination | undefined {
    const { start, index, value } = this.columns;
    let projection: Combination | undefined;
    for (let entry = start[item]; entry < start[item + 1]; entry++) {
      const move = this.moves[index[entry]];
      if (move.size === 0) continue;
      projection ??= new Map();
      for (const [parameter, coefficient] of move) addTo(projection, parameter, factor * value[entry] * coefficient);
    }
    return projection?.size ? projection : undefined;
  }

  private eliminate(item: number): void {
    const equation = this.project(item, 1);
    if (!equation) return;
    const [pivot, pivotCoefficient] = this.choosePivot(equation);
    equation.delete(pivot);
    for (const row of this.users[pivot]) {
      const move = this.moves[row];
      const factor = -(move.get(pivot) ?? 0) / pivotCoefficient;
      move.delete(pivot);
      for (const [parameter, coefficient] of equation) {
        addTo(move, parameter, factor * coefficient);
        if (move.has(parameter)) this.users[parameter].add(row);
        else this.users[parameter].delete(row);
      }
    }
    this.users[pivot].clear();
  }

  /** The least used parameter, which on a network is union by size. */
  private choosePivot(equation: Combination): [parameter: number, coefficient: number] {
    const entries = [...equation];
    const largest = entries.reduce((most, [, coefficient]) => Math.max(most, Math.abs(coefficient)), 0);
    return entries
      .filter(([, coefficient]) => Math.abs(coefficient) >= PIVOT_SHARE * largest)
      .reduce((best, entry) => (this.users[entry[0]].size < this.users[best[0]].size ? entry : best));
  }
}

function addTo(combination: Combination, parameter: number, amount: number): void {
  const total = (combination.get(parameter) ?? 0) + amount;
  if (Math.abs(total) > MARGINAL_CANCELLATION * Math.abs(amount)) combination.set(parameter, total);
  else combination.delete(parameter);
}
