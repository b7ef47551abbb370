import { Script } from "node:vm";

/**
 * Runs synchronous work, and abandons it at Ctrl-C, in which case the result is undefined.
 *
 * Node waits for the signal on a thread of its own, so it arrives although the event loop stands still. Of several
 * such calls under way in the process, on whichever threads, only the latest gets it.
 */
export function untilSigint<Result>(work: () => Result): Result | undefined {
  try {
    return new Script("work()").runInNewContext({ work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return undefined;
    throw error;
  }
}
