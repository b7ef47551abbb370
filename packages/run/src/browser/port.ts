import type { Port, Reply, Task } from "../threads/protocol.js";
import { type Flag, isRaised } from "./flag.js";

export function openPort(): Port {
  const reply = (message: Reply) => postMessage(message);
  return {
    listen(onTask) {
      addEventListener("message", ({ data: { task, flag } }: MessageEvent<{ task: Task; flag: Flag }>) => {
        let isDeaf = false;
        onTask(task, () => {
          if (isDeaf) return false;
          const raised = isRaised(flag);
          isDeaf = raised === undefined;
          if (isDeaf) reply({ kind: "deaf" });
          return raised ?? false;
        });
      });
    },
    // A request takes about a millisecond.
    pollMs: globalThis.crossOriginIsolated ? 2 : 40,
    reply,
  };
}
