import {
  headerFields,
  label,
  limit,
  marketFields,
  nonNegative,
  positionFields,
  positive,
  reserveFields,
  rollingFields,
  series,
  sharedFields,
} from "@kilter/scenario";
import * as z from "zod";

const curvePoint = z.strictObject({
  flow: positive.describe("Turbine flow, in the flow unit"),
  power: nonNegative.describe("Output at that flow, MW"),
});

const efficiencyPoint = z.strictObject({
  flow: nonNegative.describe("Turbine flow, in the flow unit"),
  percent: nonNegative.max(100).describe("The efficiency at that flow, %"),
});

const plant = z.strictObject({
  maxFlow: series(nonNegative).optional().describe("The most turbine flow, in the flow unit"),
  productivity: z.number().optional().describe("MWh from a hm³, whatever the head"),
  productivityPerMetre: nonNegative.optional().describe("MWh from a hm³ for each metre of head; needs level"),
  curve: z
    .array(curvePoint)
    .min(1)
    .optional()
    .describe("Output by flow, rising from an implied origin, in place of maxFlow and productivity"),
  efficiency: z
    .array(efficiencyPoint)
    .min(1)
    .optional()
    .describe("Efficiency by flow, in place of maxFlow, minFlow, productivity and curve; needs level"),
  prices: series().optional().describe("The price of a MWh at this plant; default the scenario's"),
  maxRamp: nonNegative.optional().describe("The most change of turbine flow an hour, in the flow unit"),
  minFlow: nonNegative.optional().describe("The turbine is off or takes at least this, in the flow unit"),
  startCost: nonNegative.optional().describe("Money for each start; needs minFlow or efficiency"),
  initialFlow: nonNegative.optional().describe("Turbine flow just before the start, in the flow unit"),
});

const namedPlant = z.strictObject({ name: label.describe("The plant's name, unique in the list"), ...plant.shape });

const pump = z.strictObject({
  maxFlow: series(nonNegative).describe("The most pumped flow, in the flow unit"),
  consumption: nonNegative.describe("MWh to lift a hm³"),
});

const level = z.strictObject({
  atZero: z.number().describe("The water level at a volume of 0, metres"),
  perHm3: nonNegative.describe("The rise of the level with each hm³, metres"),
});

const levelPoint = z.strictObject({
  volume: nonNegative.describe("A volume, hm³"),
  level: z.number().describe("The water level at that volume, metres"),
});

const valueRow = z.strictObject({
  volume: nonNegative.describe("The volume from which this value holds, hm³"),
  value: z.number().describe("Money for each hm³ above that volume"),
});

export const reservoirSchema = z.strictObject({
  name: label.describe("The reservoir's name, unique in the list"),
  minVolume: series(nonNegative).describe("The least volume at the end of each period, hm³"),
  maxVolume: series(nonNegative).describe("The most volume at the end of each period, hm³"),
  initialVolume: nonNegative.describe("The volume at the start, hm³"),
  finalVolume: z
    .union([nonNegative, limit(nonNegative)])
    .optional()
    .describe("The volume at the end, hm³, exact or as a limit; give this, waterValue or both"),
  waterValue: z
    .union([z.number(), z.array(valueRow).min(1)])
    .optional()
    .describe("Money for each hm³ left at the end, as one figure or a table by volume"),
  inflow: series().optional().describe("Natural inflow, in the flow unit; negative for a net loss"),
  minRelease: series(nonNegative).optional().describe("The least turbine flow plus spill, in the flow unit"),
  maxSpill: series(nonNegative).optional().describe("The most spill, in the flow unit; default unlimited"),
  downstream: label.optional().describe("The reservoir that receives its water; default the sea"),
  spillTo: label.optional().describe("The reservoir that receives its spill; default downstream"),
  delayMinutes: nonNegative.optional().describe("Travel time downstream, minutes"),
  pastReleases: z
    .array(nonNegative)
    .optional()
    .describe("Releases in the periods before the start, the latest last, in the flow unit"),
  pastSpills: z.array(nonNegative).optional().describe("The same for spill that is on its way to spillTo"),
  plant: plant.optional().describe("The power plant at the dam"),
  plants: z.array(namedPlant).min(1).optional().describe("Several turbines, in place of plant"),
  pump: pump.optional().describe("A pump that lifts water from the downstream reservoir"),
  level: z
    .union([level, z.array(levelPoint).min(2)])
    .optional()
    .describe("The water level by volume, as a straight line or a table"),
  tailwater: series().optional().describe("The level below the plant, metres; default the downstream level"),
  headLoss: nonNegative
    .optional()
    .describe("Metres of head lost for each (m³/s)² of the total turbine flow; needs efficiency"),
});

export const hydroSchema = z.strictObject({
  ...headerFields("hydro"),
  ...marketFields,
  flowUnit: z.enum(["m3/s", "hm3/h"]).optional().describe("The unit of every flow; default m3/s"),
  reservoirs: z.array(reservoirSchema).min(1).describe("The reservoirs of the river, in any order"),
  reserves: z
    .array(z.strictObject(reserveFields("MW", "reservoirs")))
    .optional()
    .describe("Power that is kept ready for the grid"),
  ...positionFields("MW"),
  ...rollingFields,
  ...sharedFields,
});

export type HydroScenario = z.infer<typeof hydroSchema>;
export type Reservoir = z.infer<typeof reservoirSchema>;
export type Plant = z.infer<typeof plant>;
