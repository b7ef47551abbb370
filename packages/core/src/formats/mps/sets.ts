import { type Draft, quote } from "../draft.js";

/**
 * The named sets of one RHS, RANGES or BOUNDS section. The first set is the problem and later ones are alternatives.
 * A later set that restates nothing of the first looks more like its continuation, and is refused as ambiguous.
 */
export class MpsSets {
  private first: string | undefined;
  private readonly stated = new Set<number>();
  private doubtful: { name: string; line: number } | undefined;
  private hasAlternative = false;

  constructor(private readonly draft: Draft) {}

  /** Whether the value that a set gives to a row or variable counts. A line without a set name always does. */
  accepts(name: string | undefined, target: number): boolean {
    this.first ??= name;
    if (name === undefined || name === this.first) {
      this.stated.add(target);
      return true;
    }
    this.doubtful ??= { name, line: this.draft.line };
    this.hasAlternative ||= this.stated.has(target);
    return false;
  }

  finish(): void {
    if (!this.doubtful || this.hasAlternative) return;
    const { name, line } = this.doubtful;
    this.draft.fault(
      `Only the first set of a section counts; rename set ${quote(name)} to join it, or remove it`,
      line,
    );
  }
}
