// The types of a kernel. A kernel is written once, in the TypeScript that AssemblyScript also compiles: functions over
// these types, and classes whose constructors do nothing but list them. Here they are ordinary numbers and arrays. For
// WebAssembly the build replaces this file and `primitives.ts` by those of the same names in `assembly/`.

export type i32 = number;
export type f64 = number;
export type Ints = Int32Array;
export type Doubles = Float64Array;
