// The part of the profit that depends on the head, which a linear model cannot hold.
import type { Variable } from "@kilter/core";
import type { CurveInput, CurveProduct, Polyline, Product } from "@kilter/core/nonlinear";
import { at, nameIn } from "@kilter/scenario";
import { dependsOnHead, dragOf, levelAt, MWH_A_PERCENT } from "../output.js";
import { type Dam, damBelow, type River, type Turbine } from "../river.js";
import { capacityOf, type DamModel, type Valley } from "./valley.js";

/** Whether any plant has an efficiency curve, or a head that follows a table. */
export function isCurved(river: River): boolean {
  const hasTable = (dam?: Dam) => Array.isArray(dam?.level);
  return river.dams.some(
    (dam) =>
      dam.turbines.some(({ efficiency }) => efficiency) ||
      (dam.turbines.some(dependsOnHead) &&
        (hasTable(dam) || (dam.tailwater === undefined && hasTable(damBelow(river, dam))))),
  );
}

/** With straight levels it is a sum of flows times volumes: the reservoir's own, and the one that sets the tailwater. */
export function productsOf(valley: Valley, part: DamModel): Product[] {
  const { model } = valley;
  const products: Product[] = [];
  for (const { turbine, curves } of part.turbines) {
    const levels = levelsOf(valley, part)
      .map(([sign, { dam, volumes }]) => ({
        volumes,
        slope: sign * (Array.isArray(dam.level) ? 0 : (dam.level?.perHm3 ?? 0)),
      }))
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

/** Otherwise a dam's plants are one product in each period, or one for each price where they have their own. */
export function curveProductsOf(valley: Valley, part: DamModel): CurveProduct[] {
  const { river } = valley;
  const { dam, turbines } = part;
  const driven = turbines.filter(({ turbine }) => dependsOnHead(turbine));
  if (driven.length === 0) return [];
  const levels = levelsOf(valley, part).map(([sign, { dam, volumes }]) => {
    const knots = Array.isArray(dam.level) ? dam.level.map(({ volume }) => volume) : [0, 1];
    return { volumes, curve: knots.map((volume) => [volume, sign * (levelAt(dam, volume) ?? 0)] as const) };
  });
  return part.volumes.flatMap((_, period) =>
    [...new Set(driven.map(({ turbine }) => at(turbine.prices, period)))].map((price) => ({
      weight: price,
      constant: -at(dam.tailwater, period, 0),
      levels: levels.map(({ volumes, curve }) => ({ variable: volumes[period], curve })),
      inputs: turbines.flatMap(({ turbine, curves }): CurveInput[] => {
        const { x: terms, on } = curves[period];
        const ratio = ratioOf(valley, turbine, period);
        const isSold = dependsOnHead(turbine) && at(turbine.prices, period) === price;
        if (terms.length === 0) return [];
        // A plant that earns elsewhere still costs the others head.
        if (!isSold) return [{ terms, on, ratio: ratio.map(([flow]) => [flow, 0]), drag: 0 }];
        return [{ terms, on, ratio, drag: turbine.efficiency ? dragOf(river, dam) : 0 }];
      }),
    })),
  );
}

/** The MWh that a hm³ gives for each metre of head, over a plant's range of flow. */
function ratioOf(valley: Valley, turbine: Turbine, period: number): Polyline {
  const { volumePerFlow } = valley.river;
  const { efficiency, minFlow, productivityPerMetre = 0 } = turbine;
  if (efficiency) return efficiency.map(({ flow, percent }) => [flow * volumePerFlow, MWH_A_PERCENT * percent]);
  return [...new Set([minFlow * volumePerFlow, capacityOf(valley, turbine, period)])].map((flow) => [
    flow,
    productivityPerMetre,
  ]);
}

/** The reservoirs whose levels make a dam's head, each with its sign. */
function levelsOf({ dams }: Valley, part: DamModel): (readonly [sign: number, DamModel])[] {
  const { tailwater, below } = part.dam;
  return [[1, part], ...(tailwater === undefined && below !== undefined ? [[-1, dams[below]] as const] : [])];
}
