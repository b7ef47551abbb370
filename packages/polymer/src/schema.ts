import { byName, count, headerFields, label, nonNegative, series } from "@kilter/scenario";
import * as z from "zod";

/** One value for every product, or a value for each product by name. */
function byProduct<Value extends z.ZodType>(value: Value) {
  return z.union([value, byName(value)]);
}

const tonnes = series(nonNegative);

const plant = z.strictObject({
  name: label.describe("The plant's name"),
  capacity: tonnes.describe("The most it makes in a period, all products together (t)"),
  cost: byProduct(series()).describe("The cost of making a tonne; a product that is left out cannot be made here"),
  minProduction: tonnes.optional().describe("The least it must make in a period, all products together (t)"),
  fixedCost: nonNegative.optional().describe("The cost of each period in which it makes anything"),
});

const warehouse = z.strictObject({
  name: label.describe("The warehouse's name"),
  capacity: tonnes.optional().describe("The most stock at the end of a period, all products together (t)"),
  holdingCost: series().optional().describe("The cost of a tonne in stock at the end of a period"),
  initialStock: byProduct(nonNegative).optional().describe("The stock before the first period (t)"),
  finalStock: byProduct(nonNegative).optional().describe("The least stock at the end of the last period (t)"),
  arrivals: byProduct(tonnes).optional().describe("Goods already on their way, by period of arrival (t)"),
});

const region = z.strictObject({
  name: label.describe("The region's name"),
  demand: byProduct(tonnes).describe("What it takes in a period, met exactly (t)"),
  shortfallCost: byProduct(nonNegative)
    .optional()
    .describe("The cost of a tonne of demand left unmet; without it all demand must be met"),
  singleSource: z.boolean().optional().describe("Whether one lane must bring all its goods, over the whole horizon"),
  arrivals: byProduct(tonnes).optional().describe("Goods already on their way, which count towards demand (t)"),
});

const lane = z.strictObject({
  from: label.describe("The plant or warehouse where it starts"),
  to: label.describe("The warehouse or region where it ends"),
  cost: series().describe("The cost of shipping a tonne, by period of departure"),
  capacity: tonnes.optional().describe("The most that departs in a period, all products together (t); 0 closes it"),
  leadTime: count.optional().describe("The time from departure to arrival (periods); default 0"),
});

export const polymerSchema = z.strictObject({
  ...headerFields("polymer"),
  periods: z.array(label).min(1).optional().describe("The names of the periods; default one period"),
  products: z.array(label).min(1).optional().describe("The names of the grades; default one product"),
  plants: z.array(plant).describe("Where goods are made; they leave in the same period"),
  warehouses: z.array(warehouse).optional().describe("Where goods are stored or passed on"),
  regions: z.array(region).min(1).describe("Where goods are wanted"),
  lanes: z.array(lane).describe("The ways in which goods can travel"),
});

export type PolymerScenario = z.infer<typeof polymerSchema>;
export type Plant = z.infer<typeof plant>;
export type Warehouse = z.infer<typeof warehouse>;
export type Region = z.infer<typeof region>;
export type Lane = z.infer<typeof lane>;
