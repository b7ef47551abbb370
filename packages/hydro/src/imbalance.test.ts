import { solve } from "@kilter/core";
import { expect, test } from "vitest";
import { imbalanceOf } from "./imbalance.js";
import { buildModel } from "./model/index.js";
import { riverOf } from "./river.js";
import { fixture, river } from "./testing/rivers.js";

test.each([
  [
    fixture("target-out-of-reach.json"),
    "3.9 hm³ too little water for the limits of Upper, Middle and Lower between period 1 and period 3.",
  ],
  [
    river([10, 20], { waterValue: 1, inflow: [5, 0], maxSpill: 1 }),
    "2 hm³ too much water for the limits of Upper in period 1.",
  ],
])("a certificate alone names the reservoirs, the periods and the amount (%#)", (scenario, sentence) => {
  const model = buildModel(riverOf(scenario));
  expect(imbalanceOf(model, solve(model.problem, { explain: false }).certificate)).toContain(sentence);
});
