// Stands in for src/linalg/simd/types.ts. An array is its address, so it has no length and no index is checked.

@final
@unmanaged
export class Ints {
  @inline @operator("[]") get(at: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((at as usize) << 2));
  }

  @inline @operator("[]=") set(at: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + ((at as usize) << 2), value);
  }
}

@final
@unmanaged
export class Doubles {
  @inline address(at: i32): usize {
    return changetype<usize>(this) + ((at as usize) << 3);
  }

  @inline @operator("[]") get(at: i32): f64 {
    return load<f64>(this.address(at));
  }

  @inline @operator("[]=") set(at: i32, value: f64): void {
    store<f64>(this.address(at), value);
  }
}
