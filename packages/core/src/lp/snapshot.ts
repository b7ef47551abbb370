import { LuFactors } from "../sparse/lu.js";
import { refresh } from "./basic-solution.js";
import type { Vertex } from "./vertex.js";

/** A copy of a vertex and of its bounds, to which it can return many times. */
export class Snapshot {
  private readonly originals: (Float64Array | Int32Array | Int8Array | Uint8Array)[];
  private readonly copies: (Float64Array | Int32Array | Int8Array | Uint8Array)[];
  private readonly factors: LuFactors;
  private drift = 0;

  constructor(private readonly vertex: Vertex) {
    const { form, lower, upper, status, direction, value, reducedCost, edgeWeight } = vertex;
    const { basic, basicValue, basicLower, basicUpper } = vertex;
    this.originals = [form.lower, form.upper, lower, upper, status, direction, value, reducedCost, edgeWeight];
    this.originals.push(basic, basicValue, basicLower, basicUpper);
    this.copies = this.originals.map((array) => array.slice());
    this.factors = new LuFactors(form.matrix);
  }

  save(): void {
    const { vertex, originals, copies } = this;
    // Factors that are nearly worn would be rebuilt after every return.
    if (vertex.factors.wear > 0.5) vertex.factorsStale = true;
    refresh(vertex);
    vertex.publishValues();
    for (let at = 0; at < copies.length; at++) copies[at].set(originals[at]);
    this.factors.copyFrom(vertex.factors);
    this.drift = vertex.drift;
  }

  restore(): void {
    const { vertex, originals, copies } = this;
    for (let at = 0; at < copies.length; at++) originals[at].set(copies[at]);
    vertex.factors.copyFrom(this.factors);
    vertex.drift = this.drift;
    vertex.factorsStale = vertex.valuesStale = vertex.pricesStale = false;
    vertex.byRowStale = true;
  }
}
