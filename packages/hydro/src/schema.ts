import { headerFields, label, marketFields, nonNegative, positive, series } from "@kilter/scenario";
import * as z from "zod";

const curvePoint = z.strictObject({
  flow: positive.describe("Turbine flow, in the flow unit"),
  power: nonNegative.describe("Output at that flow, MW"),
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
  prices: series().optional().describe("The price of a MWh at this plant; default the scenario's"),
  maxRamp: nonNegative.optional().describe("The most change of turbine flow an hour, in the flow unit"),
  minFlow: nonNegative.optional().describe("The turbine is off or takes at least this, in the flow unit"),
  startCost: nonNegative.optional().describe("Money for each start; needs minFlow"),
  initialFlow: nonNegative.optional().describe("Turbine flow just before the start, in the flow unit"),
});

const pump = z.strictObject({
  maxFlow: series(nonNegative).describe("The most pumped flow, in the flow unit"),
  consumption: nonNegative.describe("MWh to lift a hm³"),
});

const level = z.strictObject({
  atZero: z.number().describe("The water level at a volume of 0, metres"),
  perHm3: nonNegative.describe("The rise of the level with each hm³, metres"),
});

export const reservoirSchema = z.strictObject({
  name: label.describe("The reservoir's name, unique in the list"),
  minVolume: series(nonNegative).describe("The least volume at the end of each period, hm³"),
  maxVolume: series(nonNegative).describe("The most volume at the end of each period, hm³"),
  initialVolume: nonNegative.describe("The volume at the start, hm³"),
  finalVolume: nonNegative.optional().describe("The exact volume at the end, hm³; give this or waterValue"),
  waterValue: z.number().optional().describe("Money for each hm³ left at the end; give this or finalVolume"),
  inflow: series().optional().describe("Natural inflow, in the flow unit; negative for a net loss"),
  minRelease: series(nonNegative).optional().describe("The least turbine flow plus spill, in the flow unit"),
  maxSpill: series(nonNegative).optional().describe("The most spill, in the flow unit; default unlimited"),
  downstream: label.optional().describe("The reservoir that receives its water; default the sea"),
  delayMinutes: nonNegative.optional().describe("Travel time downstream, minutes"),
  pastReleases: z
    .array(nonNegative)
    .optional()
    .describe("Releases in the periods before the start, the latest last, in the flow unit"),
  plant: plant.optional().describe("The power plant at the dam"),
  pump: pump.optional().describe("A pump that lifts water from the downstream reservoir"),
  level: level.optional().describe("The water level as a straight line in the volume"),
  tailwater: z.number().optional().describe("The level below the plant, metres; default the downstream level"),
});

export const hydroSchema = z.strictObject({
  ...headerFields("hydro"),
  ...marketFields,
  flowUnit: z.enum(["m3/s", "hm3/h"]).optional().describe("The unit of every flow; default m3/s"),
  reservoirs: z.array(reservoirSchema).min(1).describe("The reservoirs of the river, in any order"),
});

export type HydroScenario = z.infer<typeof hydroSchema>;
export type Reservoir = z.infer<typeof reservoirSchema>;
export type Plant = z.infer<typeof plant>;
