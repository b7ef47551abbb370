// When its heap is full, Node aborts with a native stack trace that no program can catch. So we stop before that.
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { InputError } from "@kilter/core";
import { formatNumber } from "@kilter/scenario";
import { builtin } from "../builtin.js";
import { distFile } from "../dist-file.js";

const MEGABYTE = 2 ** 20;
/** The limit that V8 reports includes its young generation, in which nothing stays. */
const YOUNG = 48 * MEGABYTE;
/** The rest is room for an array that doubles, and for the report. */
const FULL = 0.7;
const SMALLEST_HEAP = 32 * MEGABYTE;
/** How many times larger a compressed file may be when it is unpacked. */
const PACKING = 10;

const v8 = () => builtin("node:v8");

let collect: (() => void) | undefined;
let usedWhenCollected = 0;

function capacity(): number {
  return v8().getHeapStatistics().heap_size_limit - YOUNG;
}

function used(): number {
  return v8().getHeapStatistics().used_heap_size;
}

/** Whether live data nearly fills the heap. Garbage is collected first, but only when it could be the cause. */
export function isHeapFull(): boolean {
  if (used() < Math.max(FULL * capacity(), usedWhenCollected + 0.1 * capacity())) return false;
  v8().setFlagsFromString("--expose-gc");
  collect ??= runInNewContext("gc") as () => void;
  collect();
  usedWhenCollected = used();
  return usedWhenCollected >= FULL * capacity();
}

/**
 * Reading and writing cannot be watched. So if the file, which may grow by this factor, could fill the heap, the
 * whole command is run on a thread, whose want of memory is an error like any other. Says whether it was.
 */
export async function ranApart(file: string, growth: number): Promise<boolean> {
  const packing = /\.(gz|xlsx)$/i.test(file) ? PACKING : 1;
  const most = existsSync(file) ? statSync(file).size * packing * growth : 0;
  if (most < SMALLEST_HEAP || most < capacity()) return false;
  const { isMainThread, Worker } = builtin("node:worker_threads");
  if (!isMainThread) return false;
  try {
    [process.exitCode] = await once(new Worker(distFile("kilter.js"), { argv: process.argv.slice(2) }), "exit");
    return true;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" ? tooLarge() : error;
  }
}

export function tooLarge(): InputError {
  return new InputError(`the model is too large: ${heapAdvice()}`);
}

export function heapAdvice(): string {
  const megabytes = Math.round(capacity() / MEGABYTE);
  const wider = `NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`;
  return `it fills Node's heap of ${formatNumber(megabytes)} MB. Make it smaller, or allow more, as in ${wider}`;
}
