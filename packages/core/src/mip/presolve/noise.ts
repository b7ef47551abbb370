import { rowProduct } from "../../proof/products.js";
import { MIP_NOISE } from "../../tolerances.js";
import { Domain } from "../domain/domain.js";
import { type Program, programOf } from "../program.js";

/**
 * Sets to 0 each coefficient that cannot visibly move its row, given how far its variable can go. It is what rounding
 * left of a zero; taken at its word, x + 1e-17·y = 3 would force y to 0 for a whole x.
 */
export function withoutNoise(program: Program): Program {
  const { matrix, costs } = program;
  if (!matrix.value.some((coefficient) => Math.abs(coefficient) < MIP_NOISE)) return program;
  const { start, index } = matrix;
  const { largest } = rowProduct(program, costs);
  const domain = new Domain(program);
  domain.propagate();
  const value = matrix.value.slice();
  for (let variable = 0; variable < costs.length; variable++) {
    const reach = Math.max(1, -domain.lower(variable), domain.upper(variable));
    for (let entry = start[variable]; entry < start[variable + 1]; entry++)
      if (Math.abs(value[entry]) * reach < MIP_NOISE * Math.min(1, largest[index[entry]])) value[entry] = 0;
  }
  return programOf({ ...program, matrix: { ...matrix, value } });
}
