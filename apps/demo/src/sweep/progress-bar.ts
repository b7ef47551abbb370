import { formatNumber } from "@kilter/scenario";
import { StatusLine } from "../terminal/status-line.js";

const WIDTH = 24;
const TICK_MS = 250;

/** How many of a sweep's cases are done, on a terminal. */
export class ProgressBar {
  private readonly line = new StatusLine();
  private ticker?: NodeJS.Timeout;
  private began = 0;
  private kept = 0;
  private done = 0;

  constructor(private readonly total: number) {}

  start(kept: number): void {
    [this.began, this.kept, this.done] = [performance.now(), kept, kept];
    this.ticker = setInterval(() => this.draw(), TICK_MS);
    this.draw();
  }

  advance(done: number): void {
    this.done = done;
    this.draw();
  }

  /** Before anything else is printed. The bar comes back by itself. */
  makeWay(): void {
    this.line.clear();
    queueMicrotask(() => this.draw());
  }

  end(): void {
    clearInterval(this.ticker);
    this.ticker = undefined;
    this.line.clear();
  }

  private draw(): void {
    if (this.ticker) this.line.show(() => this.text());
  }

  /** The time left is judged from the cases that this run has planned. */
  private text(): string {
    const { done, kept, total } = this;
    const bar = "█".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "░");
    const pace = (performance.now() - this.began) / (done - kept);
    const left = done > kept ? ` · about ${duration(pace * (total - done))} left` : "";
    return `${bar} ${formatNumber(done)} of ${formatNumber(total)}${left}`;
  }
}

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
