import { expect, test } from "vitest";
import { WorkList } from "./work-list.js";

test("gives items in the order of their coming, each once, also round the end of its ring", () => {
  const list = new WorkList(3);
  for (const item of [2, 0, 2, 1]) list.add(item);
  expect([list.take(), list.take()]).toEqual([2, 0]);
  for (const item of [1, 0, 2]) list.add(item);
  expect([list.take(), list.take(), list.take(), list.size]).toEqual([1, 0, 2, 0]);
});

test("takes an item again after it was cleared", () => {
  const list = new WorkList(2);
  list.add(1);
  list.clear();
  expect(list.size).toBe(0);
  list.add(1);
  expect([list.size, list.take()]).toEqual([1, 1]);
});
