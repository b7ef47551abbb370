import { expect, test } from "vitest";
import { LinkedLists, NONE } from "./linked-lists.js";

function itemsOf({ first, next }, list) {
  const items = [];
  for (let item = first[list]; item !== NONE; item = next[item]) items.push(item);
  return items;
}

test("items leave from the front, the middle and the end of a list, and join another at its front", () => {
  const lists = new LinkedLists(2, 5);
  for (const item of [4, 3, 2, 1, 0]) lists.link(item, 0);
  for (const item of [0, 2, 4]) lists.move(item, 1);
  expect(itemsOf(lists, 0)).toEqual([1, 3]);
  expect(itemsOf(lists, 1)).toEqual([4, 2, 0]);
  expect([...lists.length, ...lists.of]).toEqual([2, 3, 1, 0, 1, 0, 1]);
});

test("a loop may remove the item that it stands on", () => {
  const lists = new LinkedLists(1, 3);
  for (const item of [0, 1, 2]) lists.link(item, 0);
  for (let item = lists.first[0]; item !== NONE; item = lists.next[item]) lists.unlink(item);
  expect(itemsOf(lists, 0)).toEqual([]);
});
