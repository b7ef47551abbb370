import { InputError } from "./input-error.js";
import { refuseMisnamed, TIME_WORDS } from "./mistakes.js";

// Browsers, workers and Node all have this clock; the core is compiled without their typings.
declare const performance: { now(): number };

/** When work must end. */
export interface TimeLimit {
  /** Default: no limit. */
  readonly timeLimitMs?: number;
  /** Polled very often, so keep it cheap. Once it returns true, the work ends as it would at the time limit. */
  readonly shouldStop?: () => boolean;
}

/** The moment at which work must end. One deadline is handed down through every nested solve. */
export class Deadline {
  /** The caller's `shouldStop`, made sticky: after one true it stays true, for all the work that shares it. */
  readonly shouldStop: (() => boolean) | undefined;
  private readonly began = performance.now();

  constructor(limitMs?: number);
  constructor(limitMs: number | undefined, shouldStop: (() => boolean) | undefined);
  constructor(
    private readonly limitMs: number = Infinity,
    shouldStop?: () => boolean,
  ) {
    let stopped = false;
    this.shouldStop = shouldStop && (() => (stopped ||= Boolean(shouldStop())));
  }

  /** Checks a caller's limits and starts the clock. */
  static of(limits: TimeLimit): Deadline {
    const { timeLimitMs = Infinity, shouldStop } = limits;
    refuseMisnamed(limits, TIME_WORDS, () => "The call");
    if (!(timeLimitMs >= 0)) throw new InputError(`timeLimitMs must be 0 or more, not ${timeLimitMs}`);
    if (shouldStop !== undefined && typeof shouldStop !== "function")
      throw new InputError("shouldStop must be a function");
    return new Deadline(timeLimitMs, shouldStop);
  }

  elapsedMs(): number {
    return performance.now() - this.began;
  }

  remainingMs(): number {
    return this.shouldStop?.() ? 0 : Math.max(0, this.limitMs - this.elapsedMs());
  }

  passed(): boolean {
    return this.elapsedMs() >= this.limitMs || (this.shouldStop?.() ?? false);
  }

  /** The options that hand a share of the remaining time, and the stop, to a nested call. */
  limits(share = 1): TimeLimit & { readonly timeLimitMs: number } {
    return { timeLimitMs: share * this.remainingMs(), shouldStop: this.shouldStop };
  }

  /** A deadline that is at most so far off, and shares this one's stop. */
  within(limitMs: number): Deadline {
    return new Deadline(Math.min(limitMs, this.remainingMs()), this.shouldStop);
  }
}
