// When its heap is full, Node aborts with a native stack trace that no program can catch. So we stop before that.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { InputError } from "@kilter/core";
import { formatNumber } from "@kilter/scenario";

const MEGABYTE = 2 ** 20;
/** The limit that V8 reports includes its young generation, in which nothing stays. */
const YOUNG = 48 * MEGABYTE;
/** The rest is room for an array that doubles, and for the report. */
const FULL = 0.7;

/** Loaded on demand, since it takes milliseconds and a short run never asks. */
const v8 = (): typeof import("node:v8") => createRequire(process.execPath)("node:v8");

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

/** Refuses work that cannot be watched, when it is known to need more than there is. */
export function requireHeap(bytes: number): void {
  if (bytes > 16 * MEGABYTE && used() + bytes > capacity())
    throw new InputError(`the model is too large: ${heapAdvice()}`);
}

export function heapAdvice(): string {
  const megabytes = Math.round(capacity() / MEGABYTE);
  const wider = `NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`;
  return `it fills Node's heap of ${formatNumber(megabytes)} MB. Make it smaller, or allow more, as in ${wider}`;
}
