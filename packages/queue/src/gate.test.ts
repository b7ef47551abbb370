import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { Gate } from "./gate.js";

test("work that must be alone overlaps with none, also after a failure", async () => {
  const [gate, log] = [new Gate(), []];
  const work = (name) => async () => {
    log.push(`+${name}`);
    await setTimeout(1);
    log.push(`-${name}`);
    if (name === "b") throw new Error("failed");
  };
  await Promise.allSettled([..."abXYcd"].map((name) => gate.pass(name < "a", work(name))));
  expect(log.join(" ")).toBe("+a +b -a -b +X -X +Y -Y +c +d -c -d");
});
