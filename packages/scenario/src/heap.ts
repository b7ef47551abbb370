// An engine that runs out of heap aborts the process, which no program can catch. So work that is heading there is
// stopped first.
import { InputError } from "@kilter/core";
import { formatNumber } from "./words.js";

const MEGABYTE = 2 ** 20;
/** The young generation counts towards V8's limit, but holds nothing for long. */
const YOUNG_GENERATION = 48 * MEGABYTE;
/** The rest is room for solving, for an array that doubles, and for the report. */
const FULL = 0.7;

/** The part of `node:v8` that tells of the heap. */
interface V8 {
  getHeapStatistics(): { used_heap_size: number; heap_size_limit: number };
}

interface Host {
  readonly process?: { getBuiltinModule?(name: "node:v8"): V8 };
  readonly performance?: { readonly memory?: { usedJSHeapSize: number; jsHeapSizeLimit: number } };
}

/** The JavaScript heap at one moment, in bytes. */
export class Heap {
  private constructor(
    readonly used: number,
    readonly capacity: number,
  ) {}

  static ofNode(v8: V8): Heap {
    const { used_heap_size, heap_size_limit } = v8.getHeapStatistics();
    return new Heap(used_heap_size, heap_size_limit - YOUNG_GENERATION);
  }

  /** Chromium tells, and Node from 20.16 on. Other hosts do not. */
  static ofHost(): Heap | undefined {
    const { process, performance } = globalThis as Host;
    const v8 = process?.getBuiltinModule?.("node:v8");
    if (v8) return Heap.ofNode(v8);
    const page = performance?.memory;
    return page && new Heap(page.usedJSHeapSize, page.jsHeapSizeLimit);
  }

  isFull(): boolean {
    return this.used >= FULL * this.capacity;
  }

  /** Why work was stopped, and what the user can do. */
  advice(): string {
    const megabytes = Math.round(this.capacity / MEGABYTE);
    const wider = `NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`;
    return `it fills the JavaScript heap of ${formatNumber(megabytes)} MB. Make it smaller, or allow more, as in ${wider}`;
  }

  refusal(): InputError {
    return new InputError(`the model is too large: ${this.advice()}`);
  }
}

export function checkHeap(): void {
  const heap = Heap.ofHost();
  if (heap?.isFull()) throw heap.refusal();
}
