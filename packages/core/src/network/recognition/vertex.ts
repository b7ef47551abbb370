// A vertex in the network's terms and in the linear program's, each from the other.

import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../../model/basis.js";
import type { EngineStart } from "../claim.js";
import type { BoundingRows } from "./bounding-rows.js";
import type { Embedding } from "./embedding.js";
import type { SpanningBasis } from "./spanning-basis.js";

export function valuesOf({ form, quantities, rates, origins }: Embedding, bounds: BoundingRows, flows: Float64Array) {
  const values = origins.slice();
  for (let arc = 0; arc < form.arcs; arc++) {
    const column = quantities[arc];
    if (flows[arc] === 0 || column >= values.length) continue;
    if (flows[arc] < form.capacities[arc]) values[column] += rates[arc] * flows[arc];
    else values[column] = rates[arc] > 0 ? bounds.upper[column] : bounds.lower[column];
  }
  return values;
}

export function rayOf({ quantities, rates, origins }: Embedding, cycle: Int32Array): Float64Array {
  const ray = new Float64Array(origins.length);
  for (const arc of cycle) if (quantities[arc] < ray.length) ray[quantities[arc]] += rates[arc];
  return ray;
}

export function basisOf(
  { form, quantities, rates, origins }: Embedding,
  bounds: BoundingRows,
  flows: Float64Array,
  { basic, roots, potentials }: SpanningBasis,
): Basis {
  const { from, to, costs, capacities } = form;
  const columns = origins.length;
  const places = new Uint8Array(columns + form.nodes - 1);
  for (let row = 0; row < form.nodes - 1; row++) places[columns + row] = potentials[row] < 0 ? AT_UPPER : AT_LOWER;
  for (let arc = 0; arc < form.arcs; arc++) {
    const quantity = quantities[arc];
    const full = capacities[arc] === 0 ? potentials[from[arc]] - potentials[to[arc]] > costs[arc] : flows[arc] > 0;
    if (basic[arc]) places[quantity] = BASIC;
    // Only a variable without bounds has a second arc.
    else if (quantity < columns && arc !== quantity) places[quantity] = basic[quantity] ? BASIC : AT_ZERO;
    else places[quantity] = full === rates[arc] > 0 ? AT_UPPER : AT_LOWER;
  }
  for (const root of roots.slice(1)) places[columns + root] = BASIC;
  const basis = { variables: places.slice(0, columns), rows: places.slice(columns) };
  bounds.release(basis);
  return basis;
}

/** Variables appended since the basis was found start at their origins, and the activities of new rows are basic. */
export function startOf(
  { form, quantities, rates, origins }: Embedding,
  bounds: BoundingRows,
  basis: Basis,
): EngineStart {
  const variables = bounds.absorb(basis);
  const flows = new Float64Array(form.arcs);
  const tree: number[] = [];
  for (let arc = 0; arc < form.arcs; arc++) {
    const quantity = quantities[arc];
    const place = quantity < origins.length ? variables[quantity] : (basis.rows[quantity - origins.length] ?? BASIC);
    if (place === BASIC) tree.push(arc);
    else if (place === (rates[arc] > 0 ? AT_UPPER : AT_LOWER) && form.capacities[arc] < Infinity)
      flows[arc] = form.capacities[arc];
  }
  return { flows, tree };
}
