import { LuFactors } from "../../linalg/lu/lu.js";
import type { SimplexState } from "./state.js";

/** A copy of a state and of its bounds, to which it can return many times. */
export class Snapshot {
  private readonly originals: (Float64Array | Int32Array | Int8Array | Uint8Array)[];
  private readonly copies: (Float64Array | Int32Array | Int8Array | Uint8Array)[];
  private readonly factors: LuFactors;
  private drift = 0;

  constructor(private readonly state: SimplexState) {
    const { form, lower, upper, status, direction, value, reducedCost, edgeWeight } = state;
    const { basic, basicValue, basicLower, basicUpper } = state;
    this.originals = [form.lower, form.upper, lower, upper, status, direction, value, reducedCost, edgeWeight];
    this.originals.push(basic, basicValue, basicLower, basicUpper);
    this.copies = this.originals.map((array) => array.slice());
    this.factors = new LuFactors(form.matrix);
  }

  save(): void {
    const { state, originals, copies } = this;
    // Factors that are nearly worn would be rebuilt after every return.
    if (state.factors.wear > 0.5) state.invalidateFactors();
    state.refresh();
    state.publishValues();
    for (let at = 0; at < copies.length; at++) copies[at].set(originals[at]);
    this.factors.copyFrom(state.factors);
    this.drift = state.drift;
  }

  restore(): void {
    const { state, originals, copies } = this;
    for (let at = 0; at < copies.length; at++) originals[at].set(copies[at]);
    state.factors.copyFrom(this.factors);
    state.adoptCopy(this.drift);
  }
}
