/**
 * One sum a row, whose terms come and go and may be infinite, all with one sign. The rounding error of each step is
 * kept (Knuth's two-sum), so a large term leaves no trace when it goes.
 */
export class ActivitySums {
  private readonly high: Float64Array;
  private readonly low: Float64Array;
  private readonly infinities: Int32Array;

  constructor(
    count: number,
    private readonly infinity: number,
  ) {
    this.high = new Float64Array(count);
    this.low = new Float64Array(count);
    this.infinities = new Int32Array(count);
  }

  /** `times` is 1 to add the term and -1 to take it out. */
  add(row: number, term: number, times: number): void {
    if (term === 0) return;
    if (term === this.infinity) {
      this.infinities[row] += times;
      return;
    }
    const before = this.high[row];
    const sum = before + times * term;
    const absorbed = sum - before;
    this.low[row] += before - (sum - absorbed) + (times * term - absorbed);
    this.high[row] = sum;
  }

  total(row: number): number {
    return this.infinities[row] > 0 ? this.infinity : this.high[row] + this.low[row];
  }

  without(row: number, term: number): number {
    const infinite = term === this.infinity;
    if (this.infinities[row] > +infinite) return this.infinity;
    return this.high[row] - (infinite ? 0 : term) + this.low[row];
  }
}
