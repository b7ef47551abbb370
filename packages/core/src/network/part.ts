// A network with only some of its arcs. Dense networks are solved through such parts.

import { picked } from "../linalg/lists.js";
import type { StandardForm } from "./standard-form.js";

/** A part of a network with fewer arcs a node would not be much smaller than the whole. */
export const DENSE = 16;

export function partOf(form: StandardForm, arcs: Int32Array): StandardForm {
  return {
    ...form,
    arcs: arcs.length,
    from: picked(form.from, arcs),
    to: picked(form.to, arcs),
    costs: picked(form.costs, arcs),
    capacities: picked(form.capacities, arcs),
  };
}
