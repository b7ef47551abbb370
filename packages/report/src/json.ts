const SLICE = 8192;

/**
 * A result as JSON. Typed arrays become lists, and a list of plain values takes one line. JSON has no infinity: it
 * becomes "Infinity" or "-Infinity", which `Number` reads back.
 */
export function jsonOf(value: unknown): string {
  return [...jsonPieces(value)].join("");
}

/** The same in pieces, so that no result is too large for one string. */
export function* jsonPieces(value: unknown): Generator<string> {
  yield* pieces(value, "\n");
  yield "\n";
}

/** The same on a single line. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value, (_, each) => {
    if (typeof each === "number" && !Number.isFinite(each)) return String(each);
    return ArrayBuffer.isView(each) ? Array.from(each as Float64Array) : each;
  });
}

function* pieces(value: unknown, newline: string): Generator<string> {
  if (!isNested(value)) yield jsonLine(value ?? null);
  else if (ArrayBuffer.isView(value)) yield* flatList(value as Float64Array);
  else if (Array.isArray(value) && !value.some(isNested)) yield* flatList(value);
  else yield* members(value, newline);
}

function* members(value: object, newline: string): Generator<string> {
  const isList = Array.isArray(value);
  let separator = "";
  yield isList ? "[" : "{";
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined && !isList) continue;
    yield `${separator}${newline}  ${isList ? "" : `${JSON.stringify(key)}: `}`;
    yield* pieces(member, `${newline}  `);
    separator = ",";
  }
  yield `${separator && newline}${isList ? "]" : "}"}`;
}

function* flatList(list: Float64Array | unknown[]): Generator<string> {
  yield "[";
  for (let begin = 0; begin < list.length; begin += SLICE) {
    const slice = Array.from<unknown>(list.slice(begin, begin + SLICE));
    const text = slice.every(Number.isFinite) ? JSON.stringify(slice) : jsonLine(slice);
    yield `${begin > 0 ? "," : ""}${text.slice(1, -1)}`;
  }
  yield "]";
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
