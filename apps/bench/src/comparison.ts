import { geometricMean } from "./timing.js";

/** Prints our time beside a peer's as a Markdown table, a row as each instance ends, then the overall ratio. */
export class Comparison {
  private readonly rows: { name: string; ours: number; theirs: number }[] = [];

  constructor(
    title: string,
    peer: string,
    private readonly shiftMs = 0,
  ) {
    console.log(`\n${title}\n`);
    printRow(["instance", "Kilter ms", `${peer} ms`, "ratio", "note"]);
    printRow(["---", "---:", "---:", "---:", "---"]);
  }

  add(name: string, ours: number, theirs: number, note = ""): void {
    this.rows.push({ name, ours, theirs });
    printRow([name, ours.toFixed(1), theirs.toFixed(1), (ours / theirs).toFixed(2), note]);
  }

  finish(): void {
    if (this.rows.length === 0) return;
    const mean = (side: "ours" | "theirs") =>
      geometricMean(
        this.rows.map((row) => row[side]),
        this.shiftMs,
      );
    const [ours, theirs] = [mean("ours"), mean("theirs")];
    const worst = this.rows.reduce((a, b) => (b.ours / b.theirs > a.ours / a.theirs ? b : a));
    const method = this.shiftMs > 0 ? `geometric mean shifted by ${this.shiftMs} ms` : "geometric mean";
    const note = `${method}; worst ${worst.name}, ${(worst.ours / worst.theirs).toFixed(2)}`;
    printRow(["overall", ours.toFixed(1), theirs.toFixed(1), (ours / theirs).toFixed(2), note]);
  }
}

function printRow([name, ours, theirs, ratio, note]: readonly string[]): void {
  console.log(
    `| ${name.padEnd(24)} | ${ours.padStart(10)} | ${theirs.padStart(10)} | ${ratio.padStart(6)} | ${note} |`,
  );
}
