export interface Timed<Result> {
  readonly ms: number;
  readonly result: Result;
}

/** The fastest of several runs: noise only ever adds time. */
export function bestOf<Result>(runs: number, work: () => Result): Timed<Result> {
  const began = performance.now();
  const result = work();
  const ms = performance.now() - began;
  const rest = runs > 1 ? bestOf(runs - 1, work) : undefined;
  return rest && rest.ms < ms ? rest : { ms, result };
}

/** The shift keeps instances that take next to no time from deciding the mean. */
export function geometricMean(values: readonly number[], shift = 0): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value + shift), 0) / values.length) - shift;
}
