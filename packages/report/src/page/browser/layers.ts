import type { FlowChart } from "@kilter/scenario";

/** With more places than this on one side, the smallest are drawn as one. */
const MOST_ENDS = 24;

type Links = FlowChart["links"];

export interface Layers {
  readonly places: readonly string[];
  readonly links: readonly { readonly source: number; readonly target: number; readonly value: number }[];
}

/** A Sankey diagram cannot hold a circle, so a link that would close one ends at a second copy of its place. */
export function layersOf(given: Links): Layers {
  const flowing = folded(
    folded(
      given.filter(({ value }) => value > 0),
      "to",
    ),
    "from",
  );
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

/** Joins the smallest of the places that stand only on this side of their links. */
function folded(links: Links, side: "from" | "to"): Links {
  const inner = new Set(links.map((link) => (side === "to" ? link.from : link.to)));
  const totals = new Map<string, number>();
  for (const { [side]: end, value } of links) if (!inner.has(end)) totals.set(end, (totals.get(end) ?? 0) + value);
  if (totals.size <= MOST_ENDS) return links;

  const small = new Map([...totals].sort(([, one], [, other]) => other - one).slice(MOST_ENDS - 1));
  const others = `${small.size} other ${side === "to" ? "destinations" : "origins"}`;
  const joined = new Map<string, Links[number]>();
  for (const link of links) {
    const moved = small.has(link[side]) ? { ...link, [side]: others } : link;
    const key = JSON.stringify([moved.from, moved.to]);
    joined.set(key, { ...moved, value: moved.value + (joined.get(key)?.value ?? 0) });
  }
  return [...joined.values()];
}
