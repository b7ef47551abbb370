import {
  count,
  headerFields,
  label,
  limit,
  marketFields,
  nonNegative,
  percent,
  positive,
  series,
} from "@kilter/scenario";
import * as z from "zod";

const rate = (unit: string) =>
  z.strictObject({
    idle: nonNegative.describe(`${unit} for each hour on, whatever the power`),
    perKwh: nonNegative.describe(`${unit} for each kWh made`),
  });

const unit = z.strictObject({
  name: label.describe("The engine's name, unique in the list"),
  minPower: nonNegative.optional().describe("The least power while on, kW"),
  maxPower: series(nonNegative).describe("The most power, kW; a period below minPower is an outage"),
  gas: rate("m³").describe("The gas that it burns"),
  emissions: rate("Emissions").optional().describe("What it emits, in the unit of your limits"),
  mustRun: z.boolean().optional().describe("On in every period"),
  startCost: nonNegative.optional().describe("Money for each start"),
  runningCost: nonNegative.optional().describe("Money for each hour on"),
  minUpHours: nonNegative.optional().describe("Once started, it runs at least this long"),
  minDownHours: nonNegative.optional().describe("Once stopped, it rests at least this long"),
  maxStarts: count.optional().describe("The most starts over the horizon"),
  maxRamp: nonNegative.optional().describe("The most change of power between two periods on, kW an hour"),
  initial: z
    .strictObject({
      on: z.boolean().describe("Whether it runs just before the start"),
      hours: nonNegative.describe("How long it has been in that state"),
    })
    .optional()
    .describe("Its state before the start; default long off"),
});

const useLimit = z.strictObject({
  name: label.describe("The limit's name, unique in the list"),
  on: z.enum(["gas", "emissions"]).describe("What it limits"),
  units: z.array(label).min(1).optional().describe("The engines that it covers; default all"),
  perHour: limit(series(nonNegative)).optional().describe("Limits on the rate in each period"),
  total: limit(nonNegative).optional().describe("Limits on the sum over the horizon"),
});

const year = z.number().int().min(0).max(9999);

export const landfillSchema = z.strictObject({
  waste: z
    .array(
      z.strictObject({
        year: year.describe("The year in which it was tipped"),
        tonnes: nonNegative.describe("The waste tipped, t"),
      }),
    )
    .min(1)
    .describe("The waste accepted, year by year"),
  k: positive.describe("The rate of decay, 1/year"),
  l0: nonNegative.describe("The methane that a tonne yields in all, m³"),
  year: year.describe("The year to plan for"),
  methaneShare: positive.max(100).optional().describe("Methane in the gas, %; default 50"),
  collection: percent.optional().describe("The share of the gas that is collected, %; default 100"),
});

const supply = z.strictObject({
  production: series(nonNegative).optional().describe("Gas produced, m³/h; give this or landfill"),
  landfill: landfillSchema.optional().describe("Production by the LandGEM model; give this or production"),
  storage: z
    .strictObject({
      capacity: nonNegative.describe("The most that it holds, m³"),
      initial: nonNegative.optional().describe("What it holds at the start, m³"),
      final: nonNegative.optional().describe("The least that it holds at the end, m³"),
    })
    .optional()
    .describe("A gas store"),
  flare: z
    .strictObject({
      max: nonNegative.optional().describe("The most that it burns, m³/h"),
      cost: nonNegative.optional().describe("Money for each m³ flared"),
    })
    .optional()
    .describe("The flare; default free and unlimited"),
});

export const biogasSchema = z.strictObject({
  ...headerFields("biogas"),
  ...marketFields,
  ownUse: series(nonNegative).optional().describe("The site's own consumption, kW"),
  importSurcharge: nonNegative.optional().describe("Money for each MWh bought, on top of the price"),
  exportLimit: series(nonNegative).optional().describe("The most output less own use, kW"),
  units: z.array(unit).min(1).describe("The gas engines"),
  limits: z.array(useLimit).optional().describe("Limits on the engines' gas or emissions"),
  supply: supply.optional().describe("Where the gas comes from; without it only limits restrict the gas"),
});

export type BiogasScenario = z.infer<typeof biogasSchema>;
export type Unit = z.infer<typeof unit>;
export type UseLimit = z.infer<typeof useLimit>;
export type Supply = z.infer<typeof supply>;
export type Landfill = z.infer<typeof landfillSchema>;
