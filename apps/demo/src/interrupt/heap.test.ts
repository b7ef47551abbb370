import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readJson, start, useSandbox, writeJson } from "../testing/command.js";

useSandbox();

const inSmallHeap = (line) => start(line, undefined, { NODE_OPTIONS: "--max-old-space-size=40" }).ended;
const REFUSAL = { code: 2, out: "", err: expect.stringMatching(/^error: .*model is too large.*max-old-space-size/) };

test("a small scenario whose model would fill the heap is refused", async () => {
  const { units, ownUse: _, ...site } = readJson("biogas-day.json");
  const many = Array.from({ length: 40 }, (_, at) => ({ ...units[0], name: `E${at}` }));
  writeFileSync(
    "many.json",
    JSON.stringify({ ...site, units: many, prices: Array.from({ length: 3000 }, (_, at) => at % 9) }),
  );
  expect(await inSmallHeap("plan many.json")).toMatchObject(REFUSAL);
});

test("a file that fills the heap as it is read is refused, and a large one that fits is solved", async () => {
  const terms = Array.from({ length: 600_000 }, (_, at) => `+ x${at}\n`).join("");
  writeFileSync("wide.lp", `Minimize\n${terms}Subject To\n r: x1 >= 1\nEnd\n`);
  expect(await inSmallHeap("solve wide.lp")).toMatchObject(REFUSAL);

  writeJson("wordy.json", { ...readJson("lane-too-narrow.json"), name: "word ".repeat(20_000) });
  const { code, json } = await inSmallHeap("plan wordy.json --json");
  expect([code, json.status]).toEqual([1, "infeasible"]);
});
