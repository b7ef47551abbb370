// The numerical factorization M = L·D·Lᵀ, and solves with it. Neighbouring columns of L with one pattern form a
// supernode, which is stored as a dense panel, row after row. The method looks left: a panel takes the updates of the
// earlier panels that reach it, each as one dense product, and is then factorized itself. See Ng and Peyton, "Block
// sparse Cholesky algorithms on advanced uniprocessor computers" (1993).

import { dot, subtractFourDots, subtractFourRuns, subtractProduct, subtractRun } from "../simd/primitives.js";
import type { Doubles, f64, Ints, i32 } from "../simd/types.js";

export class Panels {
  constructor(
    readonly count: i32,
    /** By panel, with one more at the end: its first column, its first place in `rows`, and its first in `values`. */
    readonly first: Ints,
    readonly rowStart: Ints,
    readonly valueStart: Ints,
    /** A panel's rows ascend, and begin with its own columns. */
    readonly rows: Ints,
    /** By column: its panel. */
    readonly panelOf: Ints,
    /** L. After the last panel comes spare room, which the padding of a product reads and writes. */
    readonly values: Doubles,
    /** D. */
    readonly pivot: Doubles,
    /** By column: the least pivot that is more than rounding noise, with the sign that the pivot must have. */
    readonly leastPivot: Doubles,
    /** By column: what takes the place of a smaller one. */
    readonly substitute: Doubles,
    /** The panels that wait to update a panel form a list. `cursor` is the place in `rows` that each has reached. */
    readonly waiting: Ints,
    readonly nextWaiting: Ints,
    readonly cursor: Ints,
    /** Entry (i, j) of the panel at hand is `values[offset[i] + j]`. */
    readonly offset: Ints,
    /** Workspace of `subtractProduct`. */
    readonly packed: Doubles,
    readonly targets: Ints,
    readonly columns: Ints,
  ) {}
}

/** Turns a panel of M into one of L. The earlier panels must be done, and `offset` set for this one. */
export function eliminatePanel(panels: Panels, panel: i32): void {
  const end = panels.first[panel + 1];
  for (let source = panels.waiting[panel]; source >= 0; ) {
    const next = panels.nextWaiting[source];
    const place = panels.cursor[source];
    let beyond = place + 1;
    while (beyond < panels.rowStart[source + 1] && panels.rows[beyond] < end) beyond++;
    const depth = panels.first[source + 1] - panels.first[source];
    if (depth === 1) updateByColumn(panels, source, place, beyond);
    else if (beyond - place === 1) updateOneColumn(panels, source, place);
    else updateByProduct(panels, source, place, beyond, depth);
    enlist(panels, source, beyond);
    source = next;
  }

  const width = end - panels.first[panel];
  const top = panels.rowStart[panel];
  for (let strip = 0; strip < width; strip += 4) {
    const stripEnd = strip + 4 < width ? strip + 4 : width;
    if (strip > 0) updateByProduct(panels, panel, top + strip, top + stripEnd, strip);
    for (let column = strip; column < stripEnd; column++) eliminateColumn(panels, panel, column, stripEnd);
  }
  enlist(panels, panel, top + width);
}

/** Makes a panel wait for the one that holds its row at `place`. */
function enlist(panels: Panels, panel: i32, place: i32): void {
  if (place === panels.rowStart[panel + 1]) return;
  const target = panels.panelOf[panels.rows[place]];
  panels.cursor[panel] = place;
  panels.nextWaiting[panel] = panels.waiting[target];
  panels.waiting[target] = panel;
}

/** The update from a panel of one column. Its rows from `place` up to `beyond` are the columns that change. */
function updateByColumn(panels: Panels, source: i32, place: i32, beyond: i32): void {
  const values = panels.values;
  const rows = panels.rows;
  const offset = panels.offset;
  const end = panels.rowStart[source + 1];
  const shift = panels.valueStart[source] - panels.rowStart[source];
  const pivot = panels.pivot[panels.first[source]];
  for (let at = place; at < beyond; at++) {
    const column = rows[at];
    const multiple = values[shift + at] * pivot;
    for (let below = at; below < end; below++) values[offset[rows[below]] + column] -= multiple * values[shift + below];
  }
}

function updateOneColumn(panels: Panels, source: i32, place: i32): void {
  const values = panels.values;
  const rows = panels.rows;
  const packed = panels.packed;
  const first = panels.first[source];
  const depth = panels.first[source + 1] - first;
  const column = rows[place];
  let from = panels.valueStart[source] + (place - panels.rowStart[source]) * depth;
  for (let k = 0; k < depth; k++) packed[k] = values[from + k] * panels.pivot[first + k];
  for (let at = place, end = panels.rowStart[source + 1]; at < end; at++, from += depth)
    values[panels.offset[rows[at]] + column] -= dot(values, from, packed, 0, depth);
}

/** The update from the first `depth` columns of a panel. */
function updateByProduct(panels: Panels, source: i32, place: i32, beyond: i32, depth: i32): void {
  const values = panels.values;
  const rows = panels.rows;
  const packed = panels.packed;
  const pivot = panels.pivot;
  const targets = panels.targets;
  const first = panels.first[source];
  const stride = panels.first[source + 1] - first;
  const from = panels.valueStart[source] + (place - panels.rowStart[source]) * stride;
  const width = beyond - place;
  const height = panels.rowStart[source + 1] - place;
  for (let column = 0; column < ((width + 3) & ~3); column++) {
    const to = (column & ~3) * depth + (column & 3);
    const row = from + column * stride;
    // A column of padding subtracts zeros from a true one.
    panels.columns[column] = rows[column < width ? place + column : place];
    if (column < width) for (let k = 0; k < depth; k++) packed[to + 4 * k] = values[row + k] * pivot[first + k];
    else for (let k = 0; k < depth; k++) packed[to + 4 * k] = 0;
  }
  for (let row = 0; row < height; row++) targets[row] = panels.offset[rows[place + row]];
  for (let row = height; row < height + 3; row++) targets[row] = panels.valueStart[panels.count] - rows[place];
  subtractProduct(values, from, stride, depth, packed, targets, height, panels.columns, width);
}

/** Takes a pivot, divides its column by it, and updates the panel's next columns up to `stripEnd`. */
function eliminateColumn(panels: Panels, panel: i32, column: i32, stripEnd: i32): void {
  const values = panels.values;
  const first = panels.first[panel];
  const width = panels.first[panel + 1] - first;
  const diagonal = panels.valueStart[panel] + column * width + column;
  const least = panels.leastPivot[first + column];
  const isSound = least > 0 ? values[diagonal] >= least : values[diagonal] <= least;
  const pivot = isSound ? values[diagonal] : panels.substitute[first + column];
  panels.pivot[first + column] = pivot;

  const inverse: f64 = 1 / pivot;
  const later = stripEnd - column - 1;
  const one: f64 = later > 0 ? values[diagonal + width] * inverse : 0;
  const two: f64 = later > 1 ? values[diagonal + 2 * width] * inverse : 0;
  const three: f64 = later > 2 ? values[diagonal + 3 * width] * inverse : 0;
  for (let at = diagonal + width, end = panels.valueStart[panel + 1]; at < end; at += width) {
    const entry = values[at];
    values[at] = entry * inverse;
    if (later > 0) values[at + 1] -= entry * one;
    if (later > 1) values[at + 2] -= entry * two;
    if (later > 2) values[at + 3] -= entry * three;
  }
}

/** Replaces x by M⁻¹·x. */
export function solveWithPanels(panels: Panels, x: Doubles): void {
  solveForward(panels, x);
  const pivot = panels.pivot;
  for (let column = 0, size = panels.first[panels.count]; column < size; column++) x[column] /= pivot[column];
  solveBackward(panels, x);
}

function solveForward(panels: Panels, x: Doubles): void {
  const values = panels.values;
  const rows = panels.rows;
  for (let panel = 0; panel < panels.count; panel++) {
    const first = panels.first[panel];
    const width = panels.first[panel + 1] - first;
    const end = panels.rowStart[panel + 1];
    let place = panels.rowStart[panel] + width;
    let from = panels.valueStart[panel] + width;
    if (width === 1) {
      for (const known = x[first]; place < end; place++, from++) x[rows[place]] -= values[from] * known;
      continue;
    }
    for (let row = 1; row < width; row++, from += width) x[first + row] -= dot(values, from, x, first, row);
    for (; place + 3 < end; place += 4, from += 4 * width) subtractFourDots(x, first, width, values, from, rows, place);
    for (; place < end; place++, from += width) x[rows[place]] -= dot(values, from, x, first, width);
  }
}

function solveBackward(panels: Panels, x: Doubles): void {
  const values = panels.values;
  const rows = panels.rows;
  for (let panel = panels.count - 1; panel >= 0; panel--) {
    const first = panels.first[panel];
    const width = panels.first[panel + 1] - first;
    const top = panels.valueStart[panel];
    const end = panels.rowStart[panel + 1];
    let place = panels.rowStart[panel] + width;
    let from = top + width * width;
    if (width === 1) {
      let sum = x[first];
      for (; place < end; place++, from++) sum -= values[from] * x[rows[place]];
      x[first] = sum;
      continue;
    }
    for (; place + 3 < end; place += 4, from += 4 * width) subtractFourRuns(x, first, width, values, from, rows, place);
    for (; place < end; place++, from += width) subtractRun(x, first, x[rows[place]], values, from, width);
    for (let row = width - 1; row > 0; row--) subtractRun(x, first, x[first + row], values, top + row * width, row);
  }
}
