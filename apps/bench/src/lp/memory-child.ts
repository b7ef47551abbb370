// Solves one planted problem in a process of its own, so that the peak of memory is that of this solve.
import { solve } from "@kilter/core";
import { optimumOf } from "../objectives.js";
import { bestOf } from "../timing.js";
import { plantedProblem } from "./planted-problem.js";

const { shape, entries, seed } = JSON.parse(process.argv[2]);
const { problem, objective: expected } = plantedProblem(shape, entries, seed);
const { ms, result } = bestOf(1, () => solve(problem));
const objective = optimumOf(result);
const { rows, columns } = problem.matrix;
console.log(JSON.stringify({ rows, columns, ms, objective, expected, peakKb: process.resourceUsage().maxRSS }));
