import type { AnyWorker, Thread, ThreadListener } from "../threads/protocol.js";
import { type Flag, newFlag, raise } from "./flag.js";

const NO_START = "the worker could not start; if the page's content security policy forbids blob:, use createWorker";

export const cores = () => navigator.hardwareConcurrency;

let scriptUrl: string | undefined;

export async function startThread(create: (() => AnyWorker) | undefined, listener: ThreadListener): Promise<Thread> {
  const worker = (create?.() as Worker | undefined) ?? (await builtInWorker());
  worker.onmessage = ({ data }) => listener.onReply(data);
  worker.onerror = ({ message }) => listener.onDeath(new Error(message ?? NO_START));
  let flag: Flag | undefined;
  const raiseFlag = () => {
    if (flag) raise(flag);
  };
  return {
    begin(task) {
      flag = newFlag();
      worker.postMessage({ task, flag });
    },
    requestStop: raiseFlag,
    rest: raiseFlag,
    async end() {
      worker.terminate();
      raiseFlag();
    },
  };
}

/** Its script comes as a string, which every bundler carries along without being told. */
async function builtInWorker(): Promise<Worker> {
  const { SCRIPT } = await import("#script");
  scriptUrl ??= URL.createObjectURL(new Blob([SCRIPT], { type: "text/javascript" }));
  return new Worker(scriptUrl);
}
