import { parentPort, receiveMessageOnPort } from "node:worker_threads";
import type { Port, Task } from "../threads/protocol.js";

export function openPort(): Port {
  const port = parentPort;
  if (!port) throw new Error("serve() belongs in a worker's script");
  return {
    // `null` asks for a stop, and nothing else is sent during a task. One that comes after its task is ignored.
    listen(onTask) {
      let heard = false;
      port.on("message", (task: Task | null) => {
        heard = task === null;
        if (task) onTask(task, () => heard || receiveMessageOnPort(port) !== undefined);
      });
    },
    pollMs: 2,
    reply: (reply) => port.postMessage(reply),
  };
}
