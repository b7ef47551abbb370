import { expect, test } from "vitest";
import { BitQueue } from "./bit-queue.js";

const RANKS = [0, 1, 31, 32, 63, 992, 1023, 1024, 4999];

function filled() {
  const queue = new BitQueue(5000);
  for (const pivotIndex of [...RANKS.toReversed(), 31, 1024]) queue.add(pivotIndex);
  return queue;
}

test("ranks come out once each, in order, across the borders of words", () => {
  const [rising, falling] = [filled(), filled()];
  expect([...RANKS, -1].map(() => rising.takeLeast(0))).toEqual([...RANKS, -1]);
  expect([...RANKS, -1].map(() => falling.takeGreatest(4999))).toEqual([...RANKS.toReversed(), -1]);
});
