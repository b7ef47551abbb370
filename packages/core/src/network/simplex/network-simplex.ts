import { NETWORK_NOISE } from "../../tolerances.js";
import { type EngineClaim, type EngineSettings, largestSize, type StandardForm } from "../standard-form.js";
import { artificialBasis, basisNear, EMPTY, FULL, IN_TREE, type TreeBasis } from "./basis.js";
import { Cycle } from "./cycle.js";
import { Planter } from "./plant.js";
import { Candidates } from "./pricing.js";
import { NONE, Tree } from "./tree.js";

export function networkSimplex(form: StandardForm, settings: EngineSettings): EngineClaim {
  const basis = settings.start ? basisNear(form, settings.start) : artificialBasis(form);
  const tree = new Tree(form.nodes);
  const planter = new Planter(form, basis, tree);
  const candidates = new Candidates(form, settings.pricing ?? "block-search", true);
  const cycle = new Cycle();
  let iterations = 0;
  for (let before = -1; iterations > before; ) {
    planter.plant(false);
    before = iterations;
    candidates.list(basis, tree);
    const largest = largestSize(tree.potential);
    const tolerance = form.wholeCosts && largest <= Number.MAX_SAFE_INTEGER ? 0 : NETWORK_NOISE * largest;
    for (let work = 0; work < 100 * (form.arcs + form.nodes); ) {
      if (iterations % 64 === 0 && settings.deadline.passed()) return { status: "stopped", iterations };
      const slot = candidates.choose(tree.potential, tolerance);
      if (slot === NONE) break;
      const entering = candidates.arc[slot];
      if (basis.states[entering] === IN_TREE) break;
      cycle.trace(tree, candidates.tail[slot], candidates.head[slot], form.capacities[entering]);
      if (cycle.step === Infinity) {
        const arcs = cycle.sides(tree).flatMap((side) => side.map((node) => tree.arc[node]));
        return { status: "cycle", cycle: Int32Array.from([entering, ...arcs]), iterations };
      }
      cycle.push(tree);
      work += exchange(form, basis, tree, candidates, cycle, slot) + cycle.length;
      iterations++;
    }
  }
  const flows = new Float64Array(form.arcs);
  const potentials = new Float64Array(form.nodes);
  const excess = new Float64Array(form.nodes);
  for (let arc = 0; arc < form.arcs; arc++) if (basis.states[arc] === FULL) flows[arc] = form.capacities[arc];
  const arcs: number[] = [];
  for (let node = 1; node <= form.nodes; node++) {
    potentials[tree.original[node]] = tree.potential[node];
    if (tree.arc[node] !== NONE) {
      flows[tree.arc[node]] = tree.flow(node);
      arcs.push(tree.arc[node]);
    } else if (tree.flow(node) > planter.tolerance)
      excess[tree.original[node]] = tree.pointsUp[node] ? tree.flow(node) : -tree.flow(node);
  }
  if (largestSize(excess) > 0) return { status: "infeasible", flows, excess, iterations };
  return { status: "optimal", flows, potentials, tree: Int32Array.from(arcs).sort(), iterations };
}

function exchange(
  form: StandardForm,
  basis: TreeBasis,
  tree: Tree,
  candidates: Candidates,
  cycle: Cycle,
  slot: number,
) {
  const { tail, head, blocked, blockedOnHeadSide, step } = cycle;
  const entering = candidates.arc[slot];
  const wasFull = basis.states[entering] === FULL;
  if (blocked === NONE) {
    basis.states[entering] = wasFull ? EMPTY : FULL;
    candidates.turn(entering, head, tail, !wasFull);
    return 0;
  }
  const profit = tree.potential[tail] - tree.potential[head] - candidates.cost[slot];
  const leaving = tree.arc[blocked];
  if (leaving === NONE) basis.anchors[tree.original[blocked]] = 0;
  else {
    const full = (tree.pointsUp[blocked] === 1) === blockedOnHeadSide;
    const parent = tree.parent[blocked];
    basis.states[leaving] = full ? FULL : EMPTY;
    candidates.turn(leaving, blockedOnHeadSide ? parent : blocked, blockedOnHeadSide ? blocked : parent, full);
  }
  const capacity = form.capacities[entering];
  const top = blockedOnHeadSide ? head : tail;
  basis.states[entering] = IN_TREE;
  tree.move(blocked, top, blockedOnHeadSide ? tail : head, cycle.apex);
  tree.join(top, entering, blockedOnHeadSide === wasFull, wasFull ? capacity - step : step, capacity);
  return tree.shift(top, blockedOnHeadSide ? profit : -profit);
}
