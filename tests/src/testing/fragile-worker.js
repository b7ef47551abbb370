// A worker whose process dies of a case named "fatal". Its other cases take a moment, so that they die with it.
// After a case named "last" it dies too, once the row is sent and before the job is let go.
import { setTimeout } from "node:timers/promises";
import { startWorker } from "@kilter/queue";

const pool = {
  size: 2,
  async run({ grid }, [index], { onRow }) {
    const [name] = grid.axes[0].settings[index];
    const isFatal = name === "fatal";
    await setTimeout(isFatal ? 50 : 200);
    if (isFatal) process.exit(9);
    if (name === "last") setImmediate(() => process.exit(9));
    onRow({ case: index + 1, values: {}, status: "optimal" });
  },
};
await startWorker(process.argv[2], { pool, lockMs: 1000 });
