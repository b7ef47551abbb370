// The shortest path, by reduced costs, from one node to the nearest that can take its excess. The search is told how
// far to look, and cuts that range into buckets in place of a heap (Dial; Meyer and Sanders' delta-stepping). Within a
// bucket a node may be scanned twice, but nothing has to be sorted.

import { extended } from "../../linalg/lists.js";
import { NONE } from "../../model/network.js";
import type { Ways } from "./ways.js";

const BUCKETS = 256;
/** What a node costs to scan beside its arcs, in arcs. */
export const SCAN_WORK = 8;

export class PathSearch {
  /** Two numbers a node: its potential, and its distance, which is Infinity between searches. */
  private readonly labels: Float64Array;
  /** The way by which each node was reached. */
  readonly via: Int32Array;
  /** The nearest node found so far, or NONE. */
  target = NONE;
  /** Its distance, or else how far the search may look. */
  length = Infinity;
  /** Arcs looked at so far, with a few more for each node and each search. */
  work = 0;
  /** One record for each time that a node was reached, as two numbers: the node, and the next record in its bucket. */
  private records = new Int32Array(4096);
  private recordsEnd = 0;
  /** Each bucket's first and last record. The first bucket is for the distance 0 alone. */
  private readonly buckets = new Int32Array(2 * (BUCKETS + 2));
  private bucketsPerUnit = Infinity;
  /** The latest record of each node, which makes its earlier ones void. */
  private readonly latest: Int32Array;

  constructor(private readonly excess: Float64Array) {
    this.labels = new Float64Array(2 * excess.length).map((_, at) => (at & 1 ? Infinity : 0));
    this.via = new Int32Array(excess.length);
    this.latest = new Int32Array(excess.length);
  }

  /** Searches up to `limit`, then moves the potentials so that all the shortest paths that it saw cost nothing. */
  run(origin: number, ways: Ways, limit: number, mostWork: number): void {
    const { buckets, latest } = this;
    this.target = NONE;
    this.length = limit;
    this.bucketsPerUnit = BUCKETS / limit;
    this.recordsEnd = 0;
    this.work += BUCKETS / 4;
    buckets.fill(NONE);
    this.reach(origin, 0, 0, ways.sign);
    for (let bucket = 0; bucket - 1 < this.length * this.bucketsPerUnit; bucket++) {
      for (let record = buckets[2 * bucket]; record !== NONE && this.length > 0; record = this.records[record + 1]) {
        const node = this.records[record];
        if (latest[node] === record && this.work <= mostWork) this.scan(node, ways);
      }
    }
    this.movePotentials(ways.sign);
  }

  potentials(): Float64Array {
    return this.labels.filter((_, at) => (at & 1) === 0);
  }

  private scan(node: number, ways: Ways): void {
    const { labels, length: limit } = this;
    const { start, entries, links, sign } = ways;
    const distance = labels[2 * node + 1];
    if (distance >= limit) return;
    const own = distance - sign * labels[2 * node];
    const end = start[node + 1] << 1;
    for (let entry = start[node] << 1; entry < end; entry += 2) {
      let at = entries[entry] << 1;
      let further = own + entries[entry + 1] + sign * labels[at];
      if (further < limit && further < labels[at + 1])
        this.reach(at >> 1, further > distance ? further : distance, entry >> 1, sign);
      entry += 2;
      if (entry === end) break;
      at = entries[entry] << 1;
      further = own + entries[entry + 1] + sign * labels[at];
      if (further < limit && further < labels[at + 1])
        this.reach(at >> 1, further > distance ? further : distance, entry >> 1, sign);
    }
    for (let link = ways.firstUsed[node]; link !== NONE; link = links[link + 2] | 0) {
      const at = links[link] << 1;
      const further = own + links[link + 1] + sign * labels[at];
      if (further < limit && further < labels[at + 1])
        this.reach(at >> 1, further > distance ? further : distance, ~link, sign);
    }
    this.work += SCAN_WORK + start[node + 1] - start[node];
  }

  private reach(node: number, distance: number, via: number, sign: number): void {
    const { labels, buckets } = this;
    if (distance >= labels[2 * node + 1]) return;
    if (this.recordsEnd === this.records.length) this.records = extended(this.records);
    const { records } = this;
    const record = this.recordsEnd;
    const bucket = Math.ceil(distance * this.bucketsPerUnit) << 1;
    this.recordsEnd += 2;
    labels[2 * node + 1] = distance;
    this.via[node] = via;
    this.latest[node] = record;
    records[record] = node;
    records[record + 1] = NONE;
    if (buckets[bucket] === NONE) buckets[bucket] = record;
    else records[buckets[bucket + 1] + 1] = record;
    buckets[bucket + 1] = record;
    if (sign * this.excess[node] >= 0 || distance >= this.length) return;
    this.target = node;
    this.length = distance;
  }

  private movePotentials(sign: number): void {
    const { labels, records, length } = this;
    for (let record = 0; record < this.recordsEnd; record += 2) {
      const at = records[record] << 1;
      if (labels[at + 1] < length) labels[at] += sign * (length - labels[at + 1]);
      labels[at + 1] = Infinity;
    }
  }
}
