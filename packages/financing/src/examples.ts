import type { FinancingScenario, Project } from "./schema.js";

export function examples(): FinancingScenario[] {
  return [capitalProgramme()];
}

export function starter(): FinancingScenario {
  return {
    planner: "financing",
    name: "Five projects over two years",
    funding: "whole",
    discountRate: 8,
    budgets: [
      { name: "Year 1", limit: 900, carryTo: "Year 2", interest: 3 },
      { name: "Year 2", limit: 400 },
    ],
    projects: [
      { name: "New line", cashFlows: [-500, -200, 350, 350, 350], needs: { "Year 1": 500, "Year 2": 200 } },
      { name: "Automation", npv: 90, needs: { "Year 2": 180 }, requires: ["New line"] },
      { name: "Warehouse", npv: 130, needs: { "Year 1": 400, "Year 2": 100 } },
      { name: "Solar roof", npv: 70, needs: { "Year 1": 300 }, funding: "partial", minShare: 25, maxDelay: 1 },
      { name: "Fire safety", npv: -40, needs: { "Year 1": 120 }, required: true },
    ],
    groups: [{ name: "Free site", members: ["New line", "Warehouse"], max: 1 }],
  };
}

/** Money is in thousands. A project draws on each year's budget what it spends in that year. */
function capitalProgramme(): FinancingScenario {
  const years = ["2027", "2028", "2029"];
  const project = (name: string, cashFlows: number[], more?: Partial<Project>): Project => {
    const needs = Object.fromEntries(years.map((year, index) => [year, Math.max(0, -cashFlows[index])]));
    return { name, cashFlows, needs, ...more };
  };
  const yearly = (amount: number, times: number) => Array.from({ length: times }, () => amount);
  return {
    planner: "financing",
    name: "A dairy's three-year capital programme",
    funding: "whole",
    discountRate: 9,
    budgets: [
      { name: "2027", limit: 4600, carryTo: "2028", interest: 3 },
      { name: "2028", limit: 3600, carryTo: "2029", interest: 3 },
      { name: "2029", limit: 1800 },
    ],
    projects: [
      project("Effluent treatment", [-900, -400, ...yearly(110, 10)], { required: true }),
      project("Large cheese line", [-2600, -1900, -300, ...yearly(1290, 10)]),
      project("Small cheese line", [-1500, -700, ...yearly(570, 10)]),
      project("Whey drying", [0, -1100, -1200, ...yearly(650, 10)], { requires: ["Large cheese line"] }),
      project("Yoghurt filler", [-1300, -200, ...yearly(420, 8)]),
      project("Cold store", [-800, -1400, ...yearly(490, 12)]),
      project("Heat recovery", [-650, ...yearly(185, 8)]),
      project("Biogas boiler", [0, -500, -700, ...yearly(270, 12)], { requires: ["Effluent treatment"] }),
      project("Solar roofs", [-1400, ...yearly(215, 15)], { funding: "partial", minShare: 20 }),
      project("Electric tankers", [-400, -400, -400, ...yearly(310, 7)], { funding: "partial" }),
    ],
    groups: [
      { name: "Cheese hall", members: ["Large cheese line", "Small cheese line"], max: 1 },
      { name: "Carbon pledge", members: ["Heat recovery", "Biogas boiler", "Solar roofs"], min: 1 },
    ],
  };
}
