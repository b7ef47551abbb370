import {
  checkKnownName,
  checkKnownNames,
  checkOrder,
  checkUniqueNames,
  type Fault,
  placesOf,
  type Rule,
} from "@kilter/scenario";
import { npvOf } from "./portfolio.js";
import type { FinancingScenario } from "./schema.js";

export const rules: readonly Rule<FinancingScenario>[] = [
  ({ budgets }) => checkUniqueNames(budgets, ["budgets"]),
  ({ projects }) => checkUniqueNames(projects, ["projects"]),
  ({ groups }) => checkUniqueNames(groups, ["groups"]),
  moneyIsCarriedForward,
  projectsHaveOneValue,
  cashFlowsCanBeDiscounted,
  needsNameBudgets,
  prerequisitesAreKnown,
  delaysCanBeDiscounted,
  groupsHoldProjects,
];

function* moneyIsCarriedForward({ budgets }: FinancingScenario): Iterable<Fault> {
  const places = placesOf(budgets);
  for (const [place, { carryTo, interest }] of budgets.entries()) {
    const path = ["budgets", place, "carryTo"];
    if (carryTo === undefined) {
      if (interest) yield { path, message: "is missing; interest is paid only on what is carried to a later budget" };
      continue;
    }
    yield* checkKnownName(carryTo, places, "budget", path);
    if ((places.get(carryTo) ?? Infinity) <= place)
      yield { path, message: `"${carryTo}" must come later in the list, since nothing is borrowed` };
  }
}

function* projectsHaveOneValue({ projects }: FinancingScenario): Iterable<Fault> {
  for (const [place, { npv, cashFlows }] of projects.entries()) {
    const path = ["projects", place];
    if (npv === undefined && cashFlows === undefined) yield { path, message: "needs npv or cashFlows" };
    if (npv !== undefined && cashFlows !== undefined) yield { path, message: "has both npv and cashFlows; give one" };
  }
}

function* cashFlowsCanBeDiscounted({ projects, discountRate }: FinancingScenario): Iterable<Fault> {
  for (const [place, project] of projects.entries()) {
    if (project.cashFlows === undefined) continue;
    if (discountRate === undefined) {
      yield { path: ["discountRate"], message: `is missing; the cashFlows of "${project.name}" need it` };
      return;
    }
    const isWellFormed = discountRate > -100 && project.cashFlows.every(Number.isFinite);
    if (isWellFormed && !Number.isFinite(npvOf(project, discountRate)))
      yield { path: ["projects", place, "cashFlows"], message: "are too large to discount at this discountRate" };
  }
}

function* needsNameBudgets({ budgets, projects }: FinancingScenario): Iterable<Fault> {
  const known = placesOf(budgets);
  for (const [place, { needs }] of projects.entries())
    yield* checkKnownNames(needs, known, "budget", ["projects", place, "needs"]);
}

function* prerequisitesAreKnown({ projects, groups = [] }: FinancingScenario): Iterable<Fault> {
  const [known, projectAt] = [placesOf([...projects, ...groups]), placesOf(projects)];
  for (const [place, { requires }] of projects.entries())
    yield* checkKnownNames(requires, known, groups.length > 0 ? "project or group" : "project", [
      "projects",
      place,
      "requires",
    ]);
  if (!projects.some(({ requires = [] }) => requires.some((name) => known.has(name) && !projectAt.has(name)))) return;
  for (const [place, { name }] of groups.entries())
    if (projectAt.has(name))
      yield { path: ["groups", place], message: "is named like a project, so a prerequisite could mean either" };
}

function* delaysCanBeDiscounted({ projects, discountRate }: FinancingScenario): Iterable<Fault> {
  const late = projects.find(({ maxDelay }) => maxDelay);
  if (late && discountRate === undefined && !projects.some(({ cashFlows }) => cashFlows))
    yield { path: ["discountRate"], message: `is missing; the maxDelay of "${late.name}" needs it` };
}

function* groupsHoldProjects({ projects, groups = [] }: FinancingScenario): Iterable<Fault> {
  const known = placesOf(projects);
  for (const [place, { members, min, max }] of groups.entries()) {
    yield* checkOrder(min, max, ["groups", place]);
    yield* checkUniqueNames(members, ["groups", place, "members"]);
    yield* checkKnownNames(members, known, "project", ["groups", place, "members"]);
  }
}
