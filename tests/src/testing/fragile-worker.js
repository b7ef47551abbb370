// A worker whose process dies of a case named "fatal". Its other cases take a moment, so that they die with it.
import { setTimeout } from "node:timers/promises";
import { startWorker } from "@kilter/queue";

const pool = {
  size: 2,
  async run({ grid }, [index], { onRow }) {
    const isFatal = grid.axes[0].settings[index][0] === "fatal";
    await setTimeout(isFatal ? 50 : 200);
    if (isFatal) process.exit(9);
    onRow({ case: index + 1, values: {}, status: "optimal" });
  },
};
await startWorker(process.argv[2], { pool, lockMs: 1000 });
