import {
  count,
  headerFields,
  label,
  limit,
  marketFields,
  nonNegative,
  percent,
  positionFields,
  positive,
  reserveFields,
  rollingFields,
  series,
  sharedFields,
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
  heat: z
    .strictObject({
      idle: nonNegative.describe("kW of heat while on, whatever the power"),
      perKwh: nonNegative.describe("kW of heat for each kW of power"),
    })
    .optional()
    .describe("The heat that it gives while on"),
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
      power: nonNegative.optional().describe("Its power then, kW, from which maxRamp binds the first period"),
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
      min: nonNegative.optional().describe("The least that it holds at the end of each period, m³"),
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

const heat = z.strictObject({
  demand: series(nonNegative).describe("The heat that is taken, kW; met exactly"),
  price: series().optional().describe("Money for each MWh of the demand"),
  storage: z
    .strictObject({
      capacity: nonNegative.describe("The most that it holds, kWh"),
      initial: nonNegative.optional().describe("What it holds at the start, kWh"),
      final: nonNegative.optional().describe("The least that it holds at the end, kWh"),
      lossPerHour: percent.optional().describe("The share of its heat that it loses in an hour, %"),
    })
    .optional()
    .describe("A heat store"),
  boiler: z
    .strictObject({
      max: nonNegative.optional().describe("The most heat that it gives, kW"),
      cost: nonNegative.optional().describe("Money for each MWh of its heat"),
      gas: nonNegative.optional().describe("The gas that it draws from the supply for a kWh of heat, m³"),
    })
    .optional()
    .describe("A boiler; default none"),
  maxDump: nonNegative.optional().describe("The most heat that can be let off, kW; default unlimited"),
});

const premium = z.strictObject({
  amount: series(nonNegative).describe("Money for each MWh of net power above 0"),
  minPrice: z.number().optional().describe("It is paid only in periods whose price is at least this"),
  maxEnergy: nonNegative.optional().describe("The most MWh that are paid over the horizon"),
});

const reserve = z.strictObject({
  ...reserveFields("kW", "engines"),
  backedHours: nonNegative.optional().describe("The store keeps the gas, or the room, to deliver it for this long"),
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
  gasPrice: series().optional().describe("Money for each m³ that the engines and the boiler burn"),
  heat: heat.optional().describe("The heat that the site must deliver"),
  premium: premium.optional().describe("A payment on top of the price for power that is fed in"),
  reserves: z.array(reserve).optional().describe("Power that is kept ready for the grid"),
  ...positionFields("kW"),
  ...rollingFields,
  ...sharedFields,
});

export type BiogasScenario = z.infer<typeof biogasSchema>;
export type Unit = z.infer<typeof unit>;
export type UseLimit = z.infer<typeof useLimit>;
export type Supply = z.infer<typeof supply>;
export type Heat = z.infer<typeof heat>;
export type Landfill = z.infer<typeof landfillSchema>;
