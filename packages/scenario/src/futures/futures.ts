// A scenario's futures, each as a scenario of its own.
import { type Fault, InputError } from "@kilter/core";
import { type Job, timelineOf } from "../formulation/build.js";
import { sum } from "../numbers.js";
import { type Path, valueAt, withValueAt } from "../paths.js";
import type { Rule } from "../rules.js";
import { schemaFaults } from "../schema-faults.js";
import { fieldName, targetsOf } from "../setting/field.js";
import { checkConstraints, checkFutures, checkRolling, type SharedScenario } from "../shared-fields.js";
import { placed, refuseScenario, ruleFaults, validate } from "../validate.js";

type Setting = Omit<Job<unknown>, "run">;

export interface Future {
  readonly name: string;
  /** From 0 to 1. */
  readonly probability: number;
  /** It keeps the list of futures, which a planner's rules may ask for. */
  readonly scenario: SharedScenario;
  /** Where it has figures of its own. */
  readonly paths: readonly Path[];
}

/** What frames the decisions cannot depend on how things turn out. */
const COMMON = ["futures", "risk", "firstPeriods", "rolling", "bids", "stepMinutes", "format"];

export function futuresOf(job: Setting): Future[] {
  const { futures = [] } = job.scenario;
  const total = sum(futures.map(({ probability = 1 }) => probability));
  const pathsOf = pathFinder(job);
  const faults: Fault[] = [];
  const resolved = futures.map(({ name, probability = 1, set = {} }, place) => {
    let scenario: unknown = job.scenario;
    const paths: Path[] = [];
    for (const [field, value] of Object.entries(set)) {
      for (const path of pathsOf(field, (message) => faults.push({ path: ["futures", place, "set"], message }))) {
        // A series keeps its length, since that may be what sets the horizon.
        const old = valueAt(scenario, path);
        const isFlat = typeof value === "number" && Array.isArray(old) && typeof old[0] === "number";
        scenario = withValueAt(scenario, path, isFlat ? old.map(() => value) : value);
        paths.push(path);
      }
    }
    return { name, probability: probability / total, scenario: scenario as SharedScenario, paths };
  });
  refuseScenario(job.scenario, faults);
  return resolved;
}

/** Futures mostly set the same fields, so each is looked up, and blamed, once. */
function pathFinder({ scenario: { futures: _, ...scenario }, jsonSchema }: Setting) {
  const known = new Map<string, Path[]>();
  return (field: string, blame: (message: string) => void = () => {}): Path[] => {
    try {
      const paths = known.get(field) ?? targetsOf(field, scenario, jsonSchema()).map(({ path }) => path);
      if (paths.some(([first]) => COMMON.includes(`${first}`)))
        throw new InputError(`${field} is the same in every future`);
      known.set(field, paths);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      blame(error.message);
      known.set(field, []);
    }
    return known.get(field) ?? [];
  };
}

/** The scenario in which one future sets the figure at `path`. */
export function withSetting(job: Setting, future: number, path: Path, value: unknown): SharedScenario {
  const pathsOf = pathFinder(job);
  const fields = Object.keys(job.scenario.futures?.[future].set ?? {});
  const last = fields.findLast((field) => pathsOf(field).some((own) => `${own}` === `${path}`));
  const field = last !== undefined && pathsOf(last).length === 1 ? last : fieldName(job.scenario, path);
  return withValueAt(job.scenario, ["futures", future, "set", field], value) as SharedScenario;
}

/** Returns the input as a scenario if it is valid, and so is each of its futures. */
export function validScenario({ parts, jsonSchema }: Omit<Setting, "scenario">, input: unknown): SharedScenario {
  const shared = [checkConstraints, checkFutures, checkRolling].map(
    (check): Rule<SharedScenario> =>
      (scenario) =>
        check(scenario, timelineOf({ parts, scenario })),
  );
  const scenario = validate(input, parts.schema, [...parts.rules, ...shared]);
  const { periods } = timelineOf({ parts, scenario });
  const faults = futuresOf({ parts, scenario, jsonSchema }).flatMap(({ scenario: own, paths }, place) => {
    // The list of futures has passed the schema already, and is as long as all the rest together.
    const malformed = schemaFaults(parts.schema, { ...own, futures: undefined });
    const length = malformed.length === 0 ? timelineOf({ parts, scenario: own }).periods : periods;
    const inner =
      length === periods
        ? [...malformed, ...ruleFaults(own, [...parts.rules, shared[0]], malformed)]
        : [
            {
              path: paths.find((path) => path.length === 1),
              message: `has ${length} periods, but the scenario has ${periods}`,
            },
          ];
    return inner.map((fault) => ({ path: ["futures", place, "set"], message: placed(own, fault).message }));
  });
  refuseScenario(scenario, faults);
  return scenario;
}
