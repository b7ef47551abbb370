// The plainest models of markets, rules and futures, written from the fields' documentation. They judge the planners'.
import { hasPlan, Model, solve } from "@kilter/core";

export const seriesAt = (series, period, absent = 0) => (Array.isArray(series) ? series[period] : (series ?? absent));
export const total = (values) => values.reduce((a, b) => a + b, 0);

/** An expression is a list of terms, and a number stands for a constant. */
export class Plain {
  model = new Model("maximize");
  one = this.model.variable("one", { min: 1, max: 1 });

  variable = (min = 0, max = Infinity) => [[1, this.model.variable("x", { min, max })]];
  binary = () => [[1, this.model.binary("z")]];
  times = (factor, part) =>
    typeof part === "number" ? [[factor * part, this.one]] : part.map(([c, x]) => [factor * c, x]);
  sum = (...parts) => parts.flatMap((part) => this.times(1, part));
  minus = (a, b) => this.sum(a, this.times(-1, b));
  within = (part, min = -Infinity, max = Infinity) => this.model.row("row", this.sum(part), { min, max });
  atMost = (a, b) => this.within(this.minus(a, b), -Infinity, 0);
  equal = (a, b) => this.within(this.minus(a, b), 0, 0);
}

/**
 * The best objective, or undefined when there is no plan. `write` gives one future's `profit`, its `quantities`, the
 * decisions that are `shared`, and the market's `machines`, `net` power and `range` of bids, each as a function of the period.
 */
export function solvePlainly(scenario, write, solver, mw = 1) {
  const plain = new Plain();
  const { futures = [{}], firstPeriods = 1, risk, bids } = scenario;
  const sites = futures.map(({ set }) => ({ ...scenario, ...set }));
  const parts = sites.map((site) => write(plain, site));
  const first = scenario.futures ? scenario.prices.slice(0, firstPeriods) : [];
  const curves = first.map((_, period) => {
    const limits = parts.flatMap(({ range }) => range(period));
    const curve = bids?.prices.map(() => plain.variable(Math.min(...limits), Math.max(...limits))) ?? [];
    for (let point = 1; point < curve.length; point++) plain.atMost(curve[point - 1], curve[point]);
    return curve;
  });
  const outcomes = parts.map((part, place) => {
    const { profit, totals } = addMarkets(plain, sites[place], part, curves, mw);
    const shared = first.flatMap((_, period) => [...(bids ? [] : part.shared(period)), ...totals[period]]);
    return { shared, profit: plain.sum(part.profit, profit, addRules(plain, sites[place], part.quantities)) };
  });
  const [weight, threshold] = [(risk?.weight ?? 0) / 100, plain.variable(-Infinity)];
  const goal = [plain.times(weight, threshold)];
  for (const { shared, profit } of outcomes) {
    for (const [place, decision] of shared.entries()) plain.equal(decision, outcomes[0].shared[place]);
    const below = plain.variable();
    plain.atMost(plain.minus(threshold, profit), below);
    goal.push(plain.times((1 - weight) / sites.length, profit));
    goal.push(plain.times((-100 * weight) / (risk?.tail ?? 100) / sites.length, below));
  }
  for (const [cost, variable] of goal.flat()) plain.model.addCost(cost, variable);
  const solution = solve(plain.model, { solver, gap: 1e-8, presolve: false, explain: false, timeLimitMs: 60_000 });
  if (solution.status === "infeasible") return undefined;
  if (!hasPlan(solution)) throw new Error(`The plain model ended as ${solution.status}`);
  const read = (terms) => total(terms.map(([coefficient, variable]) => coefficient * solution.values[variable]));
  return { objective: solution.objective, read, parts };
}

function addMarkets(plain, site, { machines, net, onReserves }, curves, mw) {
  const { sum, times, variable, atMost, equal, minus } = plain;
  const { prices, reserves = [], imbalance, bids, stepMinutes = 60 } = site;
  const mwh = (mw * stepMinutes) / 60;
  const [money, totals] = [[], []];
  for (const [period, price] of prices.entries()) {
    const units = machines(period);
    const held = reserves.map((reserve) =>
      units.map(({ name }) => variable(0, reserve.units?.includes(name) === false ? 0 : Infinity)),
    );
    const towards = (way, unit, factor = () => 1) =>
      sum(
        ...reserves.map((reserve, at) =>
          times([way, "both"].includes(reserve.direction) ? factor(reserve) : 0, held[at][unit]),
        ),
      );
    for (const [unit, { power, on, least, most }] of reserves.length > 0 ? units.entries() : []) {
      atMost(sum(power, towards("up", unit)), times(most, on));
      atMost(times(least, on), minus(power, towards("down", unit)));
    }
    onReserves?.(period, towards);
    totals.push(held.map((amounts) => sum(...amounts)));
    for (const [at, reserve] of reserves.entries()) {
      const block = Math.round((60 * (reserve.blockHours ?? 0)) / stepMinutes) || 1;
      plain.within(totals[period][at], seriesAt(reserve.min, period), seriesAt(reserve.max, period, Infinity));
      equal(totals[period][at], totals[period - (period % block)][at]);
      money.push(times(mwh * seriesAt(reserve.prices, period), totals[period][at]));
    }
    if (!imbalance || (bids && period >= curves.length)) continue;
    const [short, long] = [variable(), variable()];
    equal(
      sum(net(period), short),
      sum(long, bids ? bidAt(plain, bids.prices, curves[period], price) : seriesAt(site.sold, period)),
    );
    money.push(
      times(-mwh * seriesAt(imbalance.short, period), short),
      times(-mwh * seriesAt(imbalance.long, period), long),
    );
  }
  return { profit: sum(...money), totals };
}

function bidAt({ sum, times }, points, curve, price) {
  const right = points.findIndex((point) => point >= price);
  if (right <= 0) return curve.at(right);
  const share = (price - points[right - 1]) / (points[right] - points[right - 1]);
  return sum(times(1 - share, curve[right - 1]), times(share, curve[right]));
}

/** Rules of one term over all units. */
function addRules(plain, { constraints = [], prices }, quantities) {
  const penalties = constraints.flatMap(({ terms: [{ of }], min, max, eachPeriod, penalty }) => {
    const amounts = prices.map((_, period) => plain.sum(...quantities[of](period)));
    return (eachPeriod ? amounts : [amounts.flat()]).map((amount) => {
      const beyond = plain.variable(0, penalty === undefined ? 0 : Infinity);
      plain.within(min === undefined ? plain.minus(amount, beyond) : plain.sum(amount, beyond), min, max);
      return plain.times(-(penalty ?? 0), beyond);
    });
  });
  return penalties.flat();
}

/** Replays a plan's reserves and imbalance. `machines` gives each unit's room up and down. Gives what they earn. */
export function auditTrades(scenario, plan, { machines, net, mw = 1 }, within) {
  const { prices, reserves = [], imbalance, stepMinutes = 60 } = scenario;
  const mwh = (mw * stepMinutes) / 60;
  let money = 0;
  for (const period of prices.keys()) {
    for (const [at, reserve] of reserves.entries()) {
      const { total: totals, units } = plan.reserves[at];
      const block = Math.round((60 * (reserve.blockHours ?? 0)) / stepMinutes) || 1;
      const allowed = units.filter(({ name }) => reserve.units?.includes(name) ?? true);
      within("reserve", totals[period], seriesAt(reserve.min, period), seriesAt(reserve.max, period, Infinity));
      within("reserve's block", totals[period] - totals[period - (period % block)], 0, 0);
      within("reserve's parts", totals[period] - total(allowed.map(({ held }) => held[period])), 0, 0);
      money += mwh * seriesAt(reserve.prices, period) * totals[period];
    }
    for (const { name, up, down } of reserves.length > 0 ? machines(period) : []) {
      within("up reserve", heldIn(scenario, plan, "up", name, period), 0, up);
      within("down reserve", heldIn(scenario, plan, "down", name, period), 0, down);
    }
    const over = net(period) - seriesAt(scenario.sold, period);
    if (imbalance) money -= mwh * Math.abs(over) * seriesAt(over < 0 ? imbalance.short : imbalance.long, period);
  }
  return money;
}

export function heldIn({ reserves = [] }, plan, way, unit, period, factor = () => 1) {
  const held = (at) => plan.reserves[at].units.find(({ name }) => name === unit)?.held[period] ?? 0;
  return total(
    reserves.map((reserve, at) => ([way, "both"].includes(reserve.direction) ? factor(reserve) * held(at) : 0)),
  );
}

/** Random market fields, rules and futures for a scenario whose power is about `size`. */
export function randomMarkets(random, { prices, stepMinutes = 60 }, { units, size, sizes, maySell = true }) {
  const maybe = (chance, make) => (random.chance(chance) ? make() : undefined);
  const series = (make) => (random.chance(0.3) ? prices.map(make) : make());
  const power = (least, most) => (size * random.between(least, most)) / 10;
  const reserve = (name) => ({
    name,
    direction: random.pick(["up", "down", "both"]),
    prices: series(() => random.between(-2, 40)),
    min: maybe(0.2, () => series(() => power(0, 1))),
    max: maybe(0.5, () => series(() => power(1, 6))),
    blockHours: maybe(0.5, () => (random.between(1, 3) * stepMinutes) / 60),
    units: maybe(0.3, () => [random.pick(units)]),
  });
  const rule = () => {
    const of = random.pick(Object.keys(sizes));
    const eachPeriod = random.chance(0.6);
    const limit = (sizes[of] * random.between(1, 10) * (eachPeriod ? 1 : prices.length)) / 10;
    const side = random.chance(0.6) ? { max: limit } : { min: limit / 2 };
    const penalty = maybe(0.5, () => (random.between(1, 40) * sizes.money) / sizes[of]);
    return of === "money" ? [] : [{ name: "Rule", terms: [{ of }], eachPeriod, ...side, penalty }];
  };
  const futures = maybe(0.3, () =>
    ["Low", "High"].map((name) => ({
      name,
      set: { prices: prices.map((price) => price + 10 * random.between(-5, 5)) },
    })),
  );
  const imbalance = maybe(maySell ? 0.45 : 0, () => ({
    short: series(() => random.between(0, 60)),
    long: series(() => random.between(0, 60)),
  }));
  const bids = futures && imbalance && maybe(0.7, () => ({ prices: random.pick([[40], [0, 50, 100], [20, 35]]) }));
  return {
    reserves: maybe(0.45, () => ["First", "Second"].slice(0, random.between(1, 2)).map(reserve)),
    constraints: maybe(0.4, rule),
    futures,
    firstPeriods: futures && random.between(1, prices.length),
    risk: futures && maybe(0.4, () => ({ weight: random.pick([30, 100]), tail: random.pick([20, 70]) })),
    imbalance,
    bids,
    sold: imbalance && !bids ? series(() => power(-2, 12)) : undefined,
  };
}
