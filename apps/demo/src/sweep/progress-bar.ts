import { formatNumber } from "@kilter/scenario";

const WIDTH = 24;

/** The time left is judged from the `fresh` cases, those planned in this run. */
export function progressBar(done: number, total: number, fresh: number, elapsedMs: number): string {
  const bar = "█".repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, "░");
  const left = fresh > 0 ? ` · about ${duration((elapsedMs / fresh) * (total - done))} left` : "";
  return `${bar} ${formatNumber(done)} of ${formatNumber(total)}${left}`;
}

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
