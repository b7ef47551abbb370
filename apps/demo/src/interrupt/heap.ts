// The command watches the heap while it solves, and also guards the reading of files.
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { Heap } from "@kilter/scenario";
import { builtin } from "../builtin.js";
import { distFile } from "../dist-file.js";

const SMALLEST_HEAP = 32 * 2 ** 20;
/** How many times larger a compressed file may be when it is unpacked. */
const PACKING = 10;

const v8 = () => builtin("node:v8");

let collect: (() => void) | undefined;
let usedWhenCollected = 0;

export function readHeap(): Heap {
  return Heap.ofNode(v8());
}

/** Whether live data nearly fills the heap. Garbage is collected first, but only when it could be the cause. */
export function isHeapFull(): boolean {
  const heap = readHeap();
  if (!heap.isFull() || heap.used < usedWhenCollected + 0.1 * heap.capacity) return false;
  v8().setFlagsFromString("--expose-gc");
  collect ??= runInNewContext("gc") as () => void;
  collect();
  const collected = readHeap();
  usedWhenCollected = collected.used;
  return collected.isFull();
}

/**
 * Reading and writing cannot be watched. So if the file, which may grow by this factor, could fill the heap, the
 * whole command is run on a thread, whose want of memory is an error like any other. Says whether it was.
 */
export async function ranApart(file: string, growth: number): Promise<boolean> {
  const packing = /\.(gz|xlsx)$/i.test(file) ? PACKING : 1;
  const most = existsSync(file) ? statSync(file).size * packing * growth : 0;
  if (most < SMALLEST_HEAP || most < readHeap().capacity) return false;
  const { isMainThread, Worker } = builtin("node:worker_threads");
  if (!isMainThread) return false;
  try {
    [process.exitCode] = await once(new Worker(distFile("kilter.js"), { argv: process.argv.slice(2) }), "exit");
    return true;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" ? readHeap().refusal() : error;
  }
}
