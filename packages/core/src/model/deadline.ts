// Browsers, workers and Node all have this clock; the core is compiled without their typings.
declare const performance: { now(): number };

/** The moment at which work must end. One deadline is handed down through every nested solve. */
export class Deadline {
  private readonly began = performance.now();

  constructor(private readonly limitMs: number = Infinity) {}

  elapsedMs(): number {
    return performance.now() - this.began;
  }

  remainingMs(): number {
    return Math.max(0, this.limitMs - this.elapsedMs());
  }

  passed(): boolean {
    return this.elapsedMs() >= this.limitMs;
  }
}
