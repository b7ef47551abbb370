import { type FileFaults, quote } from "../file-faults.js";

/**
 * The named sets of one RHS, RANGES or BOUNDS section. The first set is the problem and later ones are alternatives.
 * A later set that restates nothing of the first looks more like its continuation, and is refused as ambiguous.
 */
export interface MpsSets {
  /** Whether the value that a set gives to a row or variable counts. A line without a set name always does. */
  accepts(name: string | undefined, target: number): boolean;
  finish(): void;
}

export function mpsSets(faults: FileFaults): MpsSets {
  const stated = new Set<number>();
  let first: string | undefined;
  let doubtful: { name: string; line: number } | undefined;
  let hasAlternative = false;
  return {
    accepts(name, target) {
      first ??= name;
      if (name === undefined || name === first) {
        stated.add(target);
        return true;
      }
      doubtful ??= { name, line: faults.line };
      hasAlternative ||= stated.has(target);
      return false;
    },
    finish() {
      if (!doubtful || hasAlternative) return;
      const { name, line } = doubtful;
      faults.fault(`Only the first set of a section counts; rename set ${quote(name)} to join it, or remove it`, line);
    },
  };
}
