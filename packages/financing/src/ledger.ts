import { sum } from "@kilter/scenario";
import { balancesOf, type Portfolio } from "./portfolio.js";

/** A share is found to the last bit of a double. */
const HALVINGS = 52;
/** A sum of shares or of money may pass its limit by this part of it, which is rounding. */
export const ROUNDING = 1e-12;
/** A smaller share than this is none. */
const SMALLEST_SHARE = 1e-9;

/** By how much each project's share rises. */
type Raises = Map<number, number>;

/** The shares that the ranking has given so far, and what they take of the budgets and the groups. */
export class Ledger {
  readonly shares: number[];
  /** The sum of shares in each group. */
  readonly totals: number[];
  private readonly groupsOf: number[][];
  private draws: number[];

  /** `indices` ranks the projects: the higher, the better. */
  constructor(
    private readonly portfolio: Portfolio,
    private readonly indices: readonly number[],
  ) {
    const { projects, budgets, groups } = portfolio;
    this.shares = projects.map(() => 0);
    this.totals = groups.map(() => 0);
    this.draws = budgets.map(() => 0);
    this.groupsOf = projects.map(() => []);
    for (const [group, { members }] of groups.entries())
      for (const member of members) this.groupsOf[member].push(group);
  }

  /** What it takes to give a project this share: its prerequisites rise with it. */
  raises(project: number, share: number): Raises {
    const raises: Raises = new Map();
    const wanted = [[project, share]];
    for (const [next, asked] of wanted) {
      const { leastShare, prerequisites } = this.portfolio.projects[next];
      if (asked <= 0) continue;
      const target = Math.max(asked, leastShare);
      if (target - this.shares[next] <= (raises.get(next) ?? 0)) continue;
      raises.set(next, target - this.shares[next]);
      for (const { members } of prerequisites) {
        // Of a group, the member that is furthest along makes up what is lacking.
        const shareOf = (member: number) => this.shares[member] + (raises.get(member) ?? 0);
        const [best] = members.toSorted((a, b) => shareOf(b) - shareOf(a) || this.indices[b] - this.indices[a]);
        if (best === undefined) return new Map();
        wanted.push([best, target - sum(members.filter((member) => member !== best).map(shareOf))]);
      }
    }
    return raises;
  }

  mostThatFits(project: number, most: number): Raises {
    const all = this.raises(project, most);
    if (this.fits(all)) return all;
    let [low, high] = [Math.max(this.portfolio.projects[project].leastShare, SMALLEST_SHARE), most];
    if (low >= high || !this.fits(this.raises(project, low))) return new Map();
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (this.fits(this.raises(project, middle))) low = middle;
      else high = middle;
    }
    return this.raises(project, low);
  }

  gainOf(raises: Raises): number {
    return [...raises].reduce(
      (gain, [project, rise]) => gain + rise * this.portfolio.projects[project].timings[0].npv,
      0,
    );
  }

  book(raises: Raises): void {
    this.draws = this.drawsAfter(raises);
    for (const [group, total] of this.totalsAfter(raises)) this.totals[group] = total;
    for (const [project, rise] of raises) this.shares[project] += rise;
  }

  meetsEverything(): boolean {
    const { projects, budgets, groups } = this.portfolio;
    return (
      projects.every(({ required }, project) => !required || !exceeds(1, this.shares[project])) &&
      balancesOf(budgets, this.draws).every((balance, budget) => balance >= -this.noise(budget)) &&
      groups.every(({ min, max }, group) => !exceeds(min, this.totals[group]) && !exceeds(this.totals[group], max))
    );
  }

  /** A budget that is overdrawn already may stay so, since a later project may pay into it. */
  private fits(raises: Raises): boolean {
    const { budgets, groups } = this.portfolio;
    const [before, after] = [balancesOf(budgets, this.draws), balancesOf(budgets, this.drawsAfter(raises))];
    return (
      after.every((balance, budget) => balance >= Math.min(before[budget], -this.noise(budget) / 2)) &&
      [...this.totalsAfter(raises)].every(([group, total]) => !exceeds(total, groups[group].max))
    );
  }

  private noise(budget: number): number {
    return ROUNDING * (Math.abs(this.portfolio.budgets[budget].limit) + Math.abs(this.draws[budget]));
  }

  private drawsAfter(raises: Raises): number[] {
    const draws = this.draws.slice();
    for (const [project, rise] of raises)
      for (const [budget, amount] of this.portfolio.projects[project].timings[0].needs) draws[budget] += rise * amount;
    return draws;
  }

  /** The new totals of the groups that change. */
  private totalsAfter(raises: Raises): Map<number, number> {
    const totals = new Map<number, number>();
    for (const [project, rise] of raises)
      for (const group of this.groupsOf[project]) totals.set(group, (totals.get(group) ?? this.totals[group]) + rise);
    return totals;
  }
}

function exceeds(value: number, limit: number): boolean {
  return value > limit + ROUNDING * limit;
}
