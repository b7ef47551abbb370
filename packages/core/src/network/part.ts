// A network with only some of its arcs. Dense networks are solved through such parts.

import type { StandardForm } from "./standard-form.js";

type List = Uint8Array | Int32Array | Float64Array;

/** A part of a network with fewer arcs a node would not be much smaller than the whole. */
export const DENSE = 16;

export function isDense({ arcs, nodes }: StandardForm): boolean {
  return arcs > DENSE * nodes;
}

export function partOf(form: StandardForm, arcs: Int32Array): StandardForm {
  const [from, to] = [form.from, form.to].map((ends) => picked(ends, arcs, new Int32Array(arcs.length)));
  const [costs, capacities] = [form.costs, form.capacities].map((values) =>
    picked(values, arcs, new Float64Array(arcs.length)),
  );
  return { ...form, arcs: arcs.length, from, to, costs, capacities };
}

export function picked<Part extends List>(whole: List, arcs: Int32Array, part: Part): Part {
  for (let at = 0; at < arcs.length; at++) part[at] = whole[arcs[at]];
  return part;
}

export function placed<Whole extends List>(part: List, arcs: Int32Array, whole: Whole): Whole {
  for (let at = 0; at < arcs.length; at++) whole[arcs[at]] = part[at];
  return whole;
}
