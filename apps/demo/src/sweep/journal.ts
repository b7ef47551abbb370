import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { jsonLine } from "@kilter/report/parts";
import type { Grid, Row } from "@kilter/run";
import { parseRow } from "@kilter/run/parts";
import { onFile, refuseFile } from "../faults.js";
import type { SolverFlags } from "../flags.js";
import { writeWhole } from "../out/destination.js";

/**
 * The rows of an unfinished sweep, a line each, in a file beside its output. The first line is a fingerprint of the
 * cases and the solver's flags, so that the rows of two different sweeps are never joined.
 */
export class Journal {
  readonly file: string;
  private readonly heading: string;

  constructor(out: string, grid: Grid, { timeLimit, gap, solver }: SolverFlags) {
    const assignment = { grid, flags: { timeLimit, gap, solver } };
    this.file = `${out}.resume`;
    this.heading = `kilter sweep ${createHash("sha256").update(JSON.stringify(assignment)).digest("hex")}`;
  }

  /** The rows that an earlier run has left. */
  open(resume: boolean): Row[] {
    const rows = existsSync(this.file) ? this.read(resume) : [];
    writeWhole(
      this.file,
      [this.heading, ...rows.map(jsonLine)].map((line) => `${line}\n`),
    );
    return rows;
  }

  add(row: Row): void {
    onFile(this.file, "written", () => appendFileSync(this.file, `${jsonLine(row)}\n`));
  }

  remove(): void {
    rmSync(this.file, { force: true });
  }

  private read(resume: boolean): Row[] {
    const [heading, ...lines] = onFile(this.file, "read", () => readFileSync(this.file, "utf8")).split("\n");
    if (heading !== this.heading)
      refuseFile(this.file, "is from a sweep of other data or with other flags; delete it, or give --out another name");
    if (!resume)
      refuseFile(this.file, "holds the rows of an unfinished sweep; add --resume, or delete it to start again");
    // A line that a crash has cut short is no row, so its case is planned again.
    return lines.flatMap((line) => parseRow(line) ?? []);
  }
}
