/** A breach shrinks about fourfold a round. After this many rounds without a new least, rounding has the last word. */
const PATIENCE = 25;

/** Tells when cuts have stopped helping. */
export class Stall {
  private least = Infinity;
  private idleRounds = 0;

  constructor(private readonly morePatience = 0) {}

  /** A breach up to 1 passes the proof, so it is not worth much waiting. */
  isReached(breach: number): boolean {
    this.idleRounds = breach < this.least ? 0 : this.idleRounds + 1;
    this.least = Math.min(this.least, breach);
    return this.idleRounds >= (breach <= 1 ? 2 : PATIENCE + this.morePatience);
  }
}
