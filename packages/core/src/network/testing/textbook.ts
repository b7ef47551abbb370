import { readMinCostFlow } from "../../formats/dimacs/read.js";

export const threeNodes = readMinCostFlow(`p min 3 4
n 1 5
n 3 -5
a 1 2 0 4 1
a 2 3 0 2 1
a 1 3 0 4 3
a 1 3 0 10 10`);

export const lisbonLuanda = readMinCostFlow(`p min 3 4
n 1 10
n 3 -10
a 1 2 0 8 1
a 2 3 0 4 1
a 2 3 0 5 3
a 1 3 0 20 5`);
