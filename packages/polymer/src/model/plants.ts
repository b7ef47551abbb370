// What plants make. A plain plant needs no variable, as its output equals what leaves it.
import type { Row, Variable } from "@kilter/core";
import { at } from "@kilter/scenario";
import { billOf, inPeriod, ofProduct } from "../chain.js";
import { addRoom, addRoomRow, type Draft, inTonnes, sumOf, WEIGHTS } from "./draft.js";
import { Grid } from "./grid.js";

export interface Plants {
  /** The row in which a plant's departures stand. A product that it cannot make has none. */
  readonly exits: Grid<Row>;
  /** Only for a plant with hours, materials or changeovers. */
  readonly made: Grid<Variable>;
  /** By plant and period. */
  readonly output: readonly (readonly Row[])[];
}

/** minProduction ≤ Σ made ≤ capacity, and made = Σ departures */
export function addPlants(draft: Draft): Plants {
  const { model, chain, sign } = draft;
  const [exits, made] = [new Grid<Row>(chain.plants.length, chain), new Grid<Variable>(chain.plants.length, chain)];
  const output = chain.plants.map((plant, group) => {
    const isPlain = !plant.line && plant.hours === undefined && plant.uses.flat().every((amount) => amount === 0);
    return chain.periods.map((_, stage) => {
      const total = addOutput(draft, group, stage);
      for (const [product, cost] of plant.cost.entries()) {
        if (cost === undefined) continue;
        exits.set(group, product, stage, total);
        if (isPlain) continue;
        const label = `output${ofProduct(chain, product)} at ${plant.name}${inPeriod(chain, stage)}`;
        const each = at(cost, stage) + billOf(chain, plant, product, stage);
        const tonnes = model.variable(label, { cost: sign * each, stage, group });
        model.addTerm(total, 1, tonnes);
        made.set(group, product, stage, tonnes);
        exits.set(group, product, stage, model.row(`${label} leaves`, [[-1, tonnes]], 0));
      }
      return total;
    });
  });
  addMaterials(draft, made);
  return { exits, made, output };
}

function addOutput(draft: Draft, plant: number, period: number): Row {
  const { model, chain, requirements } = draft;
  const { name, minProduction, capacity } = chain.plants[plant];
  const [min, max] = [at(minProduction, period) || undefined, at(capacity, period)];
  const index = model.row(`output of ${name}${inPeriod(chain, period)}`, [], { min, max });
  if (max < Infinity) addRoom(draft, { kind: "row", index, side: "upper", of: "plant", name, period, tonnes: max });
  requirements?.row(index, "lower", {
    subject: `the output of ${name}`,
    topic: "minimum outputs",
    weight: WEIGHTS.minProduction,
    path: ["plants", plant, "minProduction"],
    ...inTonnes(chain, period),
  });
  return index;
}

/** Σ over the plants and products of uses·made ≤ available */
function addMaterials(draft: Draft, made: Grid<Variable>): void {
  const { materials, plants, periods } = draft.chain;
  for (const [material, { name, available }] of materials.entries()) {
    if (available === undefined) continue;
    for (const period of periods.keys()) {
      const terms = plants.flatMap(({ uses }, plant) =>
        uses[material].flatMap((amount, product) => sumOf([made.get(plant, product, period)], amount)),
      );
      addRoomRow(draft, { of: "material", name, period, tonnes: at(available, period) }, terms);
    }
  }
}
