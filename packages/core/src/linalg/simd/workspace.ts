import { BINARY } from "./binary.js";

// The core is compiled without the typings of browsers or Node, which both have these.
declare function atob(base64: string): string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

type Exports = Record<string, (...numbers: number[]) => number>;
type Kernels = Record<string, (...parameters: never[]) => unknown>;

const PAGE_BYTES = 65536;
/** Address 0 is null to a kernel. */
const FIRST_ADDRESS = 16;
/** Room for the records, and for aligning each array. */
const OVERHEAD_BYTES = 4096;

/** Compiled when first needed, so that a small problem never pays for it. Null once that has failed. */
let compiled: object | null | undefined;

/** Nothing where WebAssembly or its vector instructions are absent, or a content security policy forbids them. */
function instantiate(pages: number): { buffer: ArrayBuffer; exports: Exports } | undefined {
  if (typeof WebAssembly === "undefined" || compiled === null) return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0)));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    return { buffer: memory.buffer, exports: new WebAssembly.Instance(compiled, { env: { memory } }).exports };
  } catch {
    compiled ??= null;
    return undefined;
  }
}

/**
 * The memory of one task, and the kernels that work on it: in WebAssembly where that is allowed, and otherwise as they
 * are written. It never grows, since that would detach its arrays, and it is freed with them.
 */
export class Workspace {
  private readonly buffer: ArrayBuffer;
  private readonly exports: Exports | undefined;
  private readonly records = new Map<object, number>();
  private used = FIRST_ADDRESS;

  constructor(bytes: number) {
    const pages = Math.ceil((bytes + OVERHEAD_BYTES) / PAGE_BYTES);
    const instance = instantiate(pages);
    this.buffer = instance?.buffer ?? new ArrayBuffer(pages * PAGE_BYTES);
    this.exports = instance?.exports;
  }

  /** So many zeros, or a copy. */
  doubles(content: number | Float64Array): Float64Array {
    const length = typeof content === "number" ? content : content.length;
    const array = new Float64Array(this.buffer, this.reserve(8 * length), length);
    if (typeof content !== "number") array.set(content);
    return array;
  }

  ints(content: number | Int32Array): Int32Array {
    const length = typeof content === "number" ? content : content.length;
    const array = new Int32Array(this.buffer, this.reserve(4 * length), length);
    if (typeof content !== "number") array.set(content);
    return array;
  }

  /** The fastest form of each kernel, by its exported name. Their arrays must be this workspace's. */
  link<Plain extends Kernels>(plain: Plain): Plain {
    const { exports } = this;
    if (!exports) return plain;
    const linked = Object.keys(plain).map((name) => [
      name,
      (...parameters: (number | object)[]) => exports[name](...parameters.map((given) => this.lower(given))),
    ]);
    return Object.fromEntries(linked);
  }

  /** A parameter as WebAssembly takes it. A record becomes a table of its fields, in the order of its constructor. */
  private lower(parameter: number | object): number {
    if (typeof parameter === "number") return parameter;
    if (ArrayBuffer.isView(parameter)) return parameter.byteOffset;
    let address = this.records.get(parameter);
    if (address === undefined) {
      address = this.ints(Int32Array.from(Object.values(parameter), (field) => this.lower(field))).byteOffset;
      this.records.set(parameter, address);
    }
    return address;
  }

  private reserve(bytes: number): number {
    const address = this.used;
    this.used += 16 * Math.ceil(bytes / 16);
    return address;
  }
}
