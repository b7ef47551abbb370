import type { HydroScenario, Plant, Reservoir } from "../schema.js";

/** Mulberry32. */
function dice(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const whole = (least: number, most: number) => least + Math.floor(next() * (most - least + 1));
  const chance = (share: number) => next() < share;
  const pick = <Item>(items: readonly Item[]) => items[whole(0, items.length - 1)];
  const maybe = <Value>(share: number, make: () => Value) => (chance(share) ? make() : undefined);
  return { whole, chance, pick, maybe };
}

/** A small river with any mix of fields. Round figures make ties and degenerate optima common; some are impossible. */
export function randomScenario(seed: number, { head = false, mostPeriods = 7 } = {}): HydroScenario {
  const { whole, chance, pick, maybe } = dice(seed);
  const periods = whole(1, mostPeriods);
  const stepMinutes = pick([15, 30, 60, 60, 120]);
  const flowUnit = pick(["m3/s", "hm3/h"] as const);
  const flow = (least: number, most: number) => whole(least, most) * (flowUnit === "m3/s" ? 25 : 0.1);
  const list = (make: () => number, length = periods) => Array.from({ length }, make);
  const series = (make: () => number) => (chance(0.3) ? list(make) : make());
  const price = () => (chance(0.15) ? 0 : 10 * whole(-3, 10));
  const count = whole(1, 4);

  function output(): Plant {
    if (chance(0.35)) {
      const point = { flow: 0, power: 0 };
      const rise = () => Object.assign(point, { flow: point.flow + flow(3, 6), power: point.power + 15 * whole(0, 5) });
      return { curve: Array.from({ length: whole(1, 4) }, () => ({ ...rise() })) };
    }
    const maxFlow = chance(0.3) ? list(() => flow(0, 12)).with(0, flow(3, 12)) : flow(3, 12);
    if (head) return { maxFlow, productivity: maybe(0.3, () => whole(-20, 50)), productivityPerMetre: 2.4 };
    return { maxFlow, productivity: 20 * whole(0, 10) };
  }

  function plant(): Plant {
    const minFlow = maybe(0.35, () => flow(1, 3));
    return {
      ...output(),
      prices: maybe(0.15, () => series(price)),
      minFlow,
      startCost: minFlow && maybe(0.7, () => 200 * whole(0, 8)),
      maxRamp: maybe(0.3, () => (((minFlow ?? 0) + flow(0, 6)) * 60) / stepMinutes),
      initialFlow: maybe(0.4, () => flow(0, 5)),
    };
  }

  function reservoir(index: number): Reservoir {
    const below = index + 1 < count && chance(0.85) ? whole(index + 1, count - 1) : undefined;
    const initialVolume = whole(12, 20) / 4;
    const isValued = chance(0.55);
    return {
      name: `Dam ${index + 1}`,
      minVolume: series(() => whole(4, 12) / 4),
      maxVolume: series(() => whole(20, 26) / 4),
      initialVolume,
      finalVolume: isValued ? undefined : pick([initialVolume, initialVolume, whole(12, 20) / 4]),
      waterValue: isValued ? 1000 * whole(-1, 12) : undefined,
      inflow: maybe(0.85, () => series(() => flow(-1, 12))),
      minRelease: maybe(0.3, () => series(() => flow(0, 4))),
      maxSpill: maybe(0.35, () => series(() => flow(0, 10))),
      downstream: below === undefined ? undefined : `Dam ${below + 1}`,
      delayMinutes: maybe(0.5, () => pick([0, stepMinutes, 2 * stepMinutes, whole(1, 4 * stepMinutes)])),
      pastReleases: maybe(0.5, () => list(() => flow(0, 8), whole(0, 4))),
      plant: maybe(0.9, plant),
      pump: below && maybe(0.4, () => ({ maxFlow: series(() => flow(0, 8)), consumption: 20 * whole(4, 13) })),
      level: head ? { atZero: 50 * (count - index), perHm3: whole(0, 8) } : undefined,
      tailwater: head && (below === undefined || chance(0.2)) ? 50 * (count - index - 1) : undefined,
    } as Reservoir;
  }

  const reservoirs = Array.from({ length: count }, (_, index) => reservoir(index));
  return { prices: list(price), stepMinutes, flowUnit, reservoirs: chance(0.3) ? reservoirs.reverse() : reservoirs };
}
