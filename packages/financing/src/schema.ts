import { byName, count, headerFields, label, limit, nonNegative, percent, sharedFields } from "@kilter/scenario";
import * as z from "zod";

const funding = z.enum(["partial", "whole"]);
const rate = z.number().gt(-100);

const budget = z.strictObject({
  name: label.describe("The budget's name, such as a year"),
  limit: z.number().describe("The most that projects may draw from it (money)"),
  carryTo: label.optional().describe("A later budget that receives what is left"),
  interest: rate.optional().describe("The interest on what is carried (%)"),
  kind: label.optional().describe("Budgets of one kind are one resource in successive periods"),
});

const project = z.strictObject({
  name: label.describe("The project's name"),
  npv: z.number().optional().describe("Its net present value when fully funded (money); or give cashFlows"),
  cashFlows: z.array(z.number()).min(1).optional().describe("Its cash flow by period; the first is not discounted"),
  needs: byName(z.number()).describe("What it draws when fully funded, by budget (money); a negative amount pays in"),
  funding: funding.optional().describe("Overrides the scenario's funding"),
  minShare: percent.optional().describe("It gets nothing, or at least this share (%)"),
  required: z.boolean().optional().describe("Whether it must be fully funded"),
  requires: z.array(label).optional().describe("Projects or groups whose shares its own may not exceed"),
  maxDelay: count.max(1000).optional().describe("It may start up to so many periods late; needs discountRate"),
});

const group = z.strictObject({
  name: label.describe("The group's name"),
  members: z.array(label).describe("The projects whose shares are summed; a fully funded one counts 1"),
  ...limit(nonNegative).shape,
});

export const financingSchema = z.strictObject({
  ...headerFields("financing"),
  funding: funding.describe("partial: a project may get any share from 0 to 1; whole: all or nothing"),
  discountRate: rate.optional().describe("The discount rate (% a period); required with cashFlows"),
  budgets: z.array(budget).min(1).describe("The money available, in order of time"),
  projects: z.array(project).min(1).describe("What could be funded"),
  groups: z.array(group).optional().describe("Limits on how many of a set of projects are funded"),
  ...sharedFields,
});

export type FinancingScenario = z.infer<typeof financingSchema>;
export type Budget = z.infer<typeof budget>;
export type Project = z.infer<typeof project>;
export type Group = z.infer<typeof group>;
