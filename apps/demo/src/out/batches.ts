const BATCH_LENGTH = 1 << 16;

/** Joins small pieces into large ones, each followed by the separator. */
export function* batches(pieces: Iterable<string>, separator = ""): Generator<string> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece + separator;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
  }
  if (batch) yield batch;
}
