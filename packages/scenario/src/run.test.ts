import { expect, test } from "vitest";
import { mainLimits, sideLimits, startRun } from "./run.js";

test("a search leaves time for what follows, and only the main solve reports its progress", () => {
  const onProgress = () => {};
  const run = startRun({ timeLimitMs: 1e12, gap: 0.01, onProgress });
  const shares = [mainLimits(run, false), mainLimits(run, true), sideLimits(run, 0.25)];
  expect(shares.map(({ timeLimitMs }) => timeLimitMs / 1e12)).toEqual([1, 0.9, 0.25].map((own) => expect.closeTo(own)));
  expect(mainLimits(run, true)).toMatchObject({ gap: 0.01, onProgress, explain: false });
  expect(sideLimits(run)).toMatchObject({ gap: 0.01, onProgress: undefined, explain: false });
});

test("a time limit below 0 is refused", () => {
  expect(() => startRun({ timeLimitMs: -1 })).toThrow("timeLimitMs must be 0 or more, not -1");
});
