import type { FlowChart } from "@kilter/scenario";

export interface Layers {
  readonly places: readonly string[];
  readonly links: readonly { readonly source: number; readonly target: number; readonly value: number }[];
}

/** A Sankey diagram cannot hold a circle, so a link that would close one ends at a second copy of its place. */
export function layersOf(given: FlowChart["links"]): Layers {
  const flowing = given.filter(({ value }) => value > 0);
  const places = [...new Set([...flowing.map(({ from }) => from), ...flowing.map(({ to }) => to)])];
  const numbers = new Map(places.map((name, place) => [name, place]));
  const onward = places.map((): number[] => []);
  const reaches = (start: number, goal: number) => {
    const seen = new Set([start]);
    for (const place of seen) for (const next of onward[place]) seen.add(next);
    return seen.has(goal);
  };
  const links = flowing.map(({ from, to, value }) => {
    const [source, target] = [numbers.get(from) ?? 0, numbers.get(to) ?? 0];
    if (reaches(target, source)) return { source, target: places.push(`${to} (back)`) - 1, value };
    onward[source].push(target);
    return { source, target, value };
  });
  return { places, links };
}
