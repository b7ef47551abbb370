import type { Chain } from "../chain.js";

/** A row or a variable for each site or lane, product and period. Some have none. */
export class Grid<Index extends number> {
  private readonly indices: Int32Array;
  private readonly products: number;
  private readonly periods: number;

  constructor(places: number, { products, periods }: Chain) {
    this.products = products.length;
    this.periods = periods.length;
    this.indices = new Int32Array(places * this.products * this.periods).fill(-1);
  }

  set(place: number, product: number, period: number, index: Index): void {
    this.indices[(place * this.products + product) * this.periods + period] = index;
  }

  get(place: number, product: number, period: number): Index | undefined {
    const index = this.indices[(place * this.products + product) * this.periods + period];
    return index >= 0 ? (index as Index) : undefined;
  }

  /** Those of all products. */
  during(place: number, period: number): Index[] {
    const found: Index[] = [];
    for (let product = 0; product < this.products; product++) {
      const index = this.get(place, product, period);
      if (index !== undefined) found.push(index);
    }
    return found;
  }

  /** Those of all products and periods. */
  all(place: number): Index[] {
    const size = this.products * this.periods;
    const found: Index[] = [];
    for (let at = place * size; at < (place + 1) * size; at++)
      if (this.indices[at] >= 0) found.push(this.indices[at] as Index);
    return found;
  }

  /** Where one of a place's indices stands. */
  find(place: number, index: Index): [product: number, period: number] {
    const first = place * this.products * this.periods;
    const at = this.indices.indexOf(index, first) - first;
    return [Math.floor(at / this.periods), at % this.periods];
  }
}
