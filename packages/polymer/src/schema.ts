import { byName, count, headerFields, label, nonNegative, positive, series, sharedFields } from "@kilter/scenario";
import * as z from "zod";

/** One value for every product, or a value for each product by name. */
function byProduct<Value extends z.ZodType>(value: Value) {
  return z.union([value, byName(value)]);
}

const tonnes = series(nonNegative);

const openingCost = nonNegative
  .optional()
  .describe("Paid once if the site is open; without it the site is always open");

const material = z.strictObject({
  name: label.describe("The material's name"),
  price: series().optional().describe("The price of a unit"),
  available: series(nonNegative)
    .optional()
    .describe("The most that all plants together use in a period; none is stored"),
});

const changeover = z.strictObject({
  from: label.optional().describe("The product before the change; default any"),
  to: label.optional().describe("The product after the change; default any"),
  cost: nonNegative.optional().describe("The cost of the change"),
  hours: nonNegative.optional().describe("The time that the change takes (h)"),
});

const plant = z.strictObject({
  name: label.describe("The plant's name"),
  capacity: tonnes
    .optional()
    .describe("The most it makes in a period, all products together (t); required without hours"),
  cost: byProduct(series()).describe("The cost of making a tonne; a product that is left out cannot be made here"),
  minProduction: tonnes.optional().describe("The least it must make in a period, all products together (t)"),
  fixedCost: nonNegative.optional().describe("The cost of each period in which it makes anything"),
  minWhenRunning: tonnes.optional().describe("A period's output is 0 or at least this (t)"),
  openingCost,
  uses: byName(byProduct(nonNegative)).optional().describe("What goes into a tonne, by material"),
  hours: series(nonNegative).optional().describe("The time in a period for making and changing over (h); needs rate"),
  rate: byProduct(positive)
    .optional()
    .describe("What it makes in an hour (t); a product that is left out cannot be made"),
  changeovers: z
    .array(changeover)
    .optional()
    .describe("The allowed changes of product; the last row that matches a pair holds"),
  initialProduct: label.optional().describe("The product for which it is set up at the start; default a free choice"),
  minLot: byProduct(nonNegative)
    .optional()
    .describe("The least it makes of a product in the period in which it changes to it (t)"),
});

const warehouse = z.strictObject({
  name: label.describe("The warehouse's name"),
  capacity: tonnes.optional().describe("The most stock at the end of a period, all products together (t)"),
  holdingCost: series().optional().describe("The cost of a tonne in stock at the end of a period"),
  initialStock: byProduct(nonNegative).optional().describe("The stock before the first period (t)"),
  finalStock: byProduct(nonNegative).optional().describe("The least stock at the end of the last period (t)"),
  arrivals: byProduct(tonnes).optional().describe("Goods already on their way, by period of arrival (t)"),
  minStock: byProduct(tonnes).optional().describe("The least stock at the end of a period (t)"),
  throughput: tonnes.optional().describe("The most that departs in a period, all products together (t)"),
  handlingCost: series().optional().describe("The cost of each tonne that departs"),
  openingCost,
});

const region = z.strictObject({
  name: label.describe("The region's name"),
  demand: byProduct(tonnes).describe("What it takes in a period, met exactly (t)"),
  shortfallCost: byProduct(nonNegative)
    .optional()
    .describe("The cost of a tonne of demand left unmet; without it all demand must be met"),
  singleSource: z.boolean().optional().describe("Whether one lane must bring all its goods, over the whole horizon"),
  arrivals: byProduct(tonnes).optional().describe("Goods already on their way, which count towards demand (t)"),
  price: byProduct(series())
    .optional()
    .describe("Earned on each tonne of demand that is not lost; the plan then seeks the highest profit"),
  backorderCost: byProduct(nonNegative)
    .optional()
    .describe("The cost of a tonne still owed at the end of a period; without it nothing may be late"),
});

const lane = z.strictObject({
  from: label.describe("The plant or warehouse where it starts"),
  to: label.describe("The warehouse or region where it ends"),
  cost: byProduct(series()).describe(
    "The cost of shipping a tonne, by period of departure; a product that is left out cannot use the lane",
  ),
  capacity: tonnes.optional().describe("The most that departs in a period, all products together (t); 0 closes it"),
  leadTime: count.optional().describe("The time from departure to arrival (periods); default 0"),
  truck: z
    .strictObject({
      size: positive.describe("What a truck carries (t)"),
      cost: nonNegative.describe("The cost of a truck, however full"),
    })
    .optional()
    .describe("A period's departures go in whole trucks, whose cost is added"),
});

export const polymerSchema = z.strictObject({
  ...headerFields("polymer"),
  periods: z.array(label).min(1).optional().describe("The names of the periods; default one period"),
  products: z.array(label).min(1).optional().describe("The names of the grades; default one product"),
  materials: z.array(material).optional().describe("What the plants use up"),
  plants: z.array(plant).describe("Where goods are made; they leave in the same period"),
  warehouses: z.array(warehouse).optional().describe("Where goods are stored or passed on"),
  regions: z.array(region).min(1).describe("Where goods are wanted"),
  lanes: z.array(lane).describe("The ways in which goods can travel"),
  ...sharedFields,
});

export type PolymerScenario = z.infer<typeof polymerSchema>;
export type Material = z.infer<typeof material>;
export type Plant = z.infer<typeof plant>;
export type Warehouse = z.infer<typeof warehouse>;
export type Region = z.infer<typeof region>;
export type Lane = z.infer<typeof lane>;
