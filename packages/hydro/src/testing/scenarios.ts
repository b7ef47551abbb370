import { randomMarkets } from "../../../scenario/src/market/testing/plain.js";
import { maybeOf, Random } from "../../../scenario/src/testing/random.js";
import type { HydroScenario, Plant, Reservoir } from "../schema.js";

/** A small river with any mix of fields. Round figures make ties and degenerate optima common; some are impossible. */
export function randomScenario(seed: number, { head = false, mostPeriods = 7 } = {}): HydroScenario {
  const random = new Random(Math.imul(seed, 0x9e3779b1));
  const maybe = maybeOf(random);
  const periods = random.between(1, mostPeriods);
  const stepMinutes = random.pick([15, 30, 60, 60, 120]);
  const flowUnit = random.pick(["m3/s", "hm3/h"] as const);
  const flow = (least: number, most: number) => random.between(least, most) * (flowUnit === "m3/s" ? 25 : 0.1);
  const list = (make: () => number, length = periods) => Array.from({ length }, make);
  const series = (make: () => number) => (random.chance(0.3) ? list(make) : make());
  const price = () => (random.chance(0.15) ? 0 : 10 * random.between(-3, 10));
  const count = random.between(1, 4);

  function output(): Plant {
    if (random.chance(0.35)) {
      const point = { flow: 0, power: 0 };
      const rise = () =>
        Object.assign(point, { flow: point.flow + flow(3, 6), power: point.power + 15 * random.between(0, 5) });
      return { curve: Array.from({ length: random.between(1, 4) }, () => ({ ...rise() })) };
    }
    const maxFlow = random.chance(0.3) ? list(() => flow(0, 12)).with(0, flow(3, 12)) : flow(3, 12);
    if (head) return { maxFlow, productivity: maybe(0.3, () => random.between(-20, 50)), productivityPerMetre: 2.4 };
    return { maxFlow, productivity: 20 * random.between(0, 10) };
  }

  function plant(): Plant {
    const minFlow = maybe(0.35, () => flow(1, 3));
    return {
      ...output(),
      prices: maybe(0.15, () => series(price)),
      minFlow,
      startCost: minFlow && maybe(0.7, () => 200 * random.between(0, 8)),
      maxRamp: maybe(0.3, () => (((minFlow ?? 0) + flow(0, 6)) * 60) / stepMinutes),
      initialFlow: maybe(0.4, () => flow(0, 5)),
    };
  }

  function reservoir(index: number): Reservoir {
    const below = index + 1 < count && random.chance(0.85) ? random.between(index + 1, count - 1) : undefined;
    const initialVolume = random.between(12, 20) / 4;
    const isValued = random.chance(0.55);
    return {
      name: `Dam ${index + 1}`,
      minVolume: series(() => random.between(4, 12) / 4),
      maxVolume: series(() => random.between(20, 26) / 4),
      initialVolume,
      finalVolume: isValued ? undefined : random.pick([initialVolume, initialVolume, random.between(12, 20) / 4]),
      waterValue: isValued ? 1000 * random.between(-1, 12) : undefined,
      inflow: maybe(0.85, () => series(() => flow(-1, 12))),
      minRelease: maybe(0.3, () => series(() => flow(0, 4))),
      maxSpill: maybe(0.35, () => series(() => flow(0, 10))),
      downstream: below === undefined ? undefined : `Dam ${below + 1}`,
      delayMinutes: maybe(0.5, () =>
        random.pick([0, stepMinutes, 2 * stepMinutes, random.between(1, 4 * stepMinutes)]),
      ),
      pastReleases: maybe(0.5, () => list(() => flow(0, 8), random.between(0, 4))),
      plant: maybe(0.9, plant),
      pump: below && maybe(0.4, () => ({ maxFlow: series(() => flow(0, 8)), consumption: 20 * random.between(4, 13) })),
      level: head ? { atZero: 50 * (count - index), perHm3: random.between(0, 8) } : undefined,
      tailwater: head && (below === undefined || random.chance(0.2)) ? 50 * (count - index - 1) : undefined,
    } as Reservoir;
  }

  const reservoirs = Array.from({ length: count }, (_, index) => reservoir(index));
  return {
    prices: list(price),
    stepMinutes,
    flowUnit,
    reservoirs: random.chance(0.3) ? reservoirs.reverse() : reservoirs,
  };
}

/** The same with several plants, spillways to elsewhere and tables at the end; and with markets, or else real turbines. */
export function randomStations(seed: number, { head = false, markets = !head, mostPeriods = 4 } = {}): HydroScenario {
  const scenario = randomScenario(seed, { head, mostPeriods });
  const random = new Random(Math.imul(seed, 0x85ebca6b));
  const maybe = maybeOf(random);
  const unit = scenario.flowUnit === "m3/s" ? 25 : 0.1;
  const spare = randomScenario(seed + 1e6, { head, mostPeriods: 1 }).reservoirs.flatMap(({ plant }) => plant ?? []);
  const second = () => {
    const { curve, productivity, productivityPerMetre } = random.pick(spare) ?? { productivity: 90 };
    const points = curve?.map(({ power }, point) => ({ flow: 3 * unit * (point + 1), power }));
    const minFlow = maybe(0.5, () => 2 * unit);
    const output = curve ? { curve: points } : { maxFlow: 6 * unit, productivity, productivityPerMetre };
    return { ...output, minFlow, startCost: minFlow && maybe(0.6, () => 300) };
  };
  const real = (plant) => {
    if (!head || random.chance(0.3)) return plant;
    const { prices, maxRamp, startCost, initialFlow } = plant;
    const flows = [1, 4, 6, 9].slice(0, random.between(1, 4));
    const efficiency = flows.map((flow) => ({ flow: flow * unit, percent: random.between(70, 95) }));
    return {
      efficiency,
      prices,
      startCost,
      initialFlow,
      maxRamp: maxRamp === undefined ? undefined : maxRamp + 4 * unit,
    };
  };
  const names = scenario.reservoirs.map(({ name }) => name);
  scenario.reservoirs = scenario.reservoirs.map(({ plant, ...dam }) => {
    const lower = names.filter((name) => name > dam.name);
    const first = plant && { ...plant, prices: dam.pump || markets ? undefined : plant.prices };
    const plants = first && [first, ...(random.chance(0.5) ? [second()] : [])].map(real);
    const value = 1000 * random.between(4, 20);
    const { atZero, perHm3 } = dam.level ?? {};
    return {
      ...dam,
      ...(plants?.length > 1
        ? { plants: plants.map((each, place) => ({ ...each, name: `G${place + 1}` })) }
        : { plant: plants?.[0] }),
      spillTo: lower.length > 0 ? maybe(0.3, () => random.pick(lower)) : undefined,
      ...maybe(0.4, () => ({ finalVolume: random.pick([{ min: 3.5 }, { max: 4 }, { min: 3, max: 4.5 }]) })),
      ...maybe(0.4, () => ({
        waterValue: [0, 3.5, 4.5].map((volume, row) => ({ volume, value: value - 4000 * row })),
      })),
      ...maybe(head ? 0.7 : 0, () => ({
        level: [0, 3, 4.5, 9].map((volume, row) => ({
          volume,
          level: atZero + perHm3 * row + random.between(0, perHm3),
        })),
      })),
      headLoss: plants?.some(({ efficiency }) => efficiency) ? maybe(0.6, () => 4e-5) : undefined,
    };
  });
  const sizes = {
    turbine: 12 * unit,
    spill: 6 * unit,
    pump: 4 * unit,
    volume: 5 * names.length,
    power: 150,
    money: 200,
  };
  return { ...scenario, ...(markets && randomMarkets(random, scenario, { units: names, size: 100, sizes })) };
}
