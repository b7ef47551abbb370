// The knapsack whose items can be split (Dantzig, 1957): take the best ratios of profit to weight until it is full.
// Splitting the items around a ratio, as quickselect does, finds them without a sort (Balas and Zemel, 1980).

export class FractionalKnapsack {
  /** By item: its profit for each unit of weight, and after `fill` how much of its weight is taken. */
  readonly ratio: Float64Array;
  readonly taken: Float64Array;
  /** The items on offer, whose ratios must be above 0. `fill` reorders them. */
  readonly offered: Int32Array;
  /** After `fill`: what one more unit of room would gain. */
  price = 0.5;

  constructor(private readonly weight: Float64Array) {
    this.ratio = new Float64Array(weight.length);
    this.taken = new Float64Array(weight.length);
    this.offered = new Int32Array(weight.length);
  }

  /**
   * Chooses among the offers from `first` up to `end`. The profit is returned as the dual bound at `price`, so the
   * two agree, and never understate the optimum, even where rounding decides whether an item fits.
   */
  fill(first: number, end: number, capacity: number): number {
    const { ratio, weight, taken, offered } = this;
    const price = this.rank(first, end, capacity);
    let room = capacity;
    let profit = price * capacity;
    for (let at = first; at < end; at++) {
      const item = offered[at];
      const amount = weight[item] < room ? weight[item] : room;
      taken[item] = amount;
      room -= amount;
      if (ratio[item] > price) profit += weight[item] * (ratio[item] - price);
    }
    this.price = price;
    return profit;
  }

  /** Puts the better offers before the first that does not fit, and the worse after. Returns its ratio, or 0. */
  private rank(first: number, end: number, capacity: number): number {
    const { ratio, weight, offered } = this;
    let price = 0;
    for (let low = first, high = end - 1, room = capacity; low <= high; ) {
      const pivot = ratio[offered[(low + high) >> 1]];
      let left = low;
      let right = high;
      while (left <= right) {
        while (ratio[offered[left]] > pivot) left++;
        while (ratio[offered[right]] < pivot) right--;
        if (left > right) break;
        const item = offered[left];
        offered[left++] = offered[right];
        offered[right--] = item;
      }
      let better = 0;
      for (let at = low; at <= right; at++) better += weight[offered[at]];
      if (better > room) {
        high = right;
        price = pivot;
      } else {
        room -= better + (left > right + 1 ? weight[offered[right + 1]] : 0);
        if (room < 0) return pivot;
        low = left;
      }
    }
    return price;
  }
}
