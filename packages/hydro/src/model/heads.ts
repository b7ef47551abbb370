// The part of the profit that depends on the head, which a linear model cannot hold.
import type { Variable } from "@kilter/core";
import type { Product } from "@kilter/core/nonlinear";
import { at, nameIn } from "@kilter/scenario";
import { capacityOf, type DamModel, type Valley } from "./valley.js";

/** With straight levels it is a sum of flows times volumes: the reservoir's own, and the one that sets the tailwater. */
export function productsOf(valley: Valley, part: DamModel): Product[] {
  const { model } = valley;
  const products: Product[] = [];
  for (const { turbine, curves } of part.turbines) {
    const levels = levelsOf(valley, part)
      .map(([sign, { dam, volumes }]) => ({ volumes, slope: sign * (dam.level?.perHm3 ?? 0) }))
      .filter(({ slope }) => slope !== 0);
    if (!turbine.productivityPerMetre || levels.length === 0) continue;
    for (const [period, { x }] of curves.entries()) {
      const worth = at(turbine.prices, period) * turbine.productivityPerMetre;
      if (worth === 0 || x.length === 0) continue;
      let [share, flow]: readonly [number, Variable] = x[0];
      if (x.length > 1) {
        // One product with the whole flow has a tighter relaxation than one with each of its parts.
        const options = { max: capacityOf(valley, turbine, period), stage: period, group: part.dam.index };
        [share, flow] = [1, model.variable(nameIn(period, turbine.label, "turbine flow"), options)];
        model.row(nameIn(period, turbine.label, "sum of turbine flow"), [[-1, flow], ...x], 0);
      }
      for (const { volumes, slope } of levels) products.push([share * worth * slope, flow, volumes[period]]);
    }
  }
  return products;
}

/** The reservoirs whose levels make a dam's head, each with its sign. */
function levelsOf({ dams }: Valley, part: DamModel): (readonly [sign: number, DamModel])[] {
  const { tailwater, below } = part.dam;
  return [[1, part], ...(tailwater === undefined && below !== undefined ? [[-1, dams[below]] as const] : [])];
}
