import type { FlowStep, PrimalStep } from "@kilter/core";
import { harmless } from "@kilter/report/parts";
import { formatNumber, tidy } from "@kilter/scenario";
import type { SolveFlags } from "../flags.js";
import { STDERR, STDOUT, write } from "../terminal/streams.js";
import type { Names } from "./linear-findings.js";

/** Of a longer list a step shows the start, unless `--all` is given. */
const MOST_VALUES = 20;

/** A sentence on what happened, and the state after it. */
interface Account {
  readonly sentence: string;
  readonly state: Readonly<Record<string, string | readonly string[]>>;
}

/** An observer that prints each step, if `--trace` asks for it. For a network, the variables are its arcs. */
export function tracer(flags: SolveFlags, names: () => Names): ((step: PrimalStep | FlowStep) => void) | undefined {
  if (!flags.trace) return undefined;
  const known = names();
  const most = flags.all ? Infinity : MOST_VALUES;
  const list = (items: readonly string[]) =>
    [...items.slice(0, most), ...(items.length > most ? [`… ${items.length - most} more`] : [])].join(", ");
  return (step) => {
    const { sentence, state } = step.method === "primal" ? primalAccount(step, known) : flowAccount(step, known);
    const lines = Object.entries(state)
      .filter(([, value]) => value.length > 0)
      .map(([label, value]) => `  ${label.padEnd(17)}${typeof value === "string" ? value : list(value)}`);
    const heading = step.kind === "start" ? sentence : `Step ${step.iteration}: ${sentence}`;
    write(flags.json ? STDERR : STDOUT, `${[heading, ...lines].map(harmless).join("\n")}\n\n`);
  };
}

function primalAccount(step: PrimalStep, { variables, rows }: Names): Account {
  const named = (values: readonly number[], names: readonly string[]) =>
    values.map((value, at) => `${names[at]} = ${number(value)}`);
  const basic = (places: Uint8Array, names: readonly string[]) => names.filter((_, at) => places[at] === 0);
  const state = {
    basis: [...basic(step.basis.variables, variables), ...basic(step.basis.rows, rows).map((row) => `row ${row}`)],
    values: named(step.values, variables),
    duals: named(step.duals, rows),
    "reduced costs": named(step.reducedCosts, variables),
    ...(step.phase === 1 ? { infeasibility: number(step.infeasibility) } : { objective: number(step.objective) }),
  };
  if (step.kind === "start") {
    const aim = step.phase === 1 ? "reach a feasible point" : "improve the objective";
    return { sentence: `Primal simplex, phase ${step.phase}: ${aim}`, state };
  }
  const name = ({ kind, name }: typeof step.entering) => (kind === "row" ? `row ${name}` : name);
  const move = `${step.direction > 0 ? "rises" : "falls"} by ${number(step.stepLength)}`;
  if (step.kind === "flip") return { sentence: `${name(step.entering)} ${move}, to its other bound`, state };
  return { sentence: `${name(step.entering)} enters and ${move}; ${name(step.leaving)} leaves`, state };
}

function flowAccount(step: FlowStep, { variables, rows }: Names): Account {
  const arcs = step.flows.length;
  const node = (at: number) => rows[at] ?? `${at + 1}`;
  const short = (at: number) => (at < arcs ? `${at + 1}` : `a${node(at - arcs)}`);
  const long = (at: number) =>
    at < arcs ? `arc ${short(at)}${variables[at] ? ` (${variables[at]})` : ""}` : `artificial arc ${short(at)}`;
  const state = {
    cycle: "cycle" in step ? step.cycle.map(({ arc, forward }) => `${forward ? "+" : "-"}${short(arc)}`) : [],
    tree: "tree" in step ? step.tree.map(short) : [],
    flows: step.flows.map(number),
    "artificial flows": step.artificialFlows.some(Boolean) ? step.artificialFlows.map(number) : [],
    potentials: step.potentials.map(number),
    "reduced profits": step.reducedProfits.map(number),
    ...("kilterSum" in step && {
      "kilter numbers": step.kilterNumbers.map(number),
      "kilter sum": number(step.kilterSum),
    }),
    cost: number(step.objective),
  };
  if (step.kind === "start") {
    const method = step.method === "out-of-kilter" ? "Out-of-kilter" : "Network simplex";
    return {
      sentence: `${method}: the start (a1 is the artificial arc of node 1; + is along an arc, - against it)`,
      state,
    };
  }
  const length = number(step.stepLength);
  if (step.kind === "primal") return { sentence: `primal phase for ${long(step.arc)}; step length ${length}`, state };
  if (step.kind === "dual") {
    const sentence = `dual phase for ${long(step.arc)}; the potentials of the tree's nodes fall by ${length}`;
    return {
      sentence,
      state: { "tree's nodes": step.nodes.map((at) => (at < step.potentials.length ? node(at) : "root")), ...state },
    };
  }
  const exchange = step.leaving === step.entering ? "moves to its other bound" : `enters; ${long(step.leaving)} leaves`;
  return { sentence: `${long(step.entering)} ${exchange}; step length ${length}`, state };
}

/** In a list, a comma between thousands would pass for one between values. */
function number(value: number): string {
  return formatNumber(tidy(value)).replaceAll(",", "");
}
