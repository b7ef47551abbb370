import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { formatNumber } from "@kilter/scenario";
import { onFile, refuseFile } from "../faults.js";

/** Unpacked sizes. Text must fit in one string, with room for the model; ten million arcs take about 250 MB. */
const MOST_TEXT_MB = 400;
export const MOST_DIMACS_MB = 1000;

const MEGABYTE = 2 ** 20;

/** An MPS or LP file, in UTF-8, in UTF-16 with its byte-order mark, or else in Windows-1252. */
export async function readText(file: string): Promise<string> {
  const bytes = Buffer.concat([...(await readPieces(file, MOST_TEXT_MB))]);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** A file's bytes, unpacked if they are gzipped. A piece is held no longer than it takes to hand it over. */
export async function readPieces(file: string, mostMb: number): Promise<Iterable<Uint8Array>> {
  const stored = storedPieces(file, mostMb);
  const { value: first } = stored.next();
  if (first === undefined) refuseFile(file, "is empty");
  const pieces = followedBy([first], stored);
  return first[0] === 0x1f && first[1] === 0x8b ? followedBy(await unpack(file, pieces, mostMb)) : pieces;
}

function* storedPieces(file: string, mostMb: number): Generator<Uint8Array, undefined> {
  const descriptor = onFile(file, "read", () => openSync(file, "r"));
  try {
    // A pipe has no size to ask for, so the bytes are counted too.
    const { size } = fstatSync(descriptor);
    for (let total = 0; ; ) {
      if (Math.max(size, total) > mostMb * MEGABYTE) refuseSize(file, "is", mostMb);
      const piece = Buffer.allocUnsafe(MEGABYTE);
      const length = onFile(file, "read", () => readSync(descriptor, piece));
      if (length === 0) return;
      total += length;
      yield piece.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

async function unpack(file: string, packed: Iterable<Uint8Array>, mostMb: number): Promise<Uint8Array[]> {
  const { createGunzip } = await import("node:zlib");
  const gunzip = createGunzip({ chunkSize: MEGABYTE });
  for (const piece of packed) gunzip.write(piece);
  const pieces: Uint8Array[] = [];
  let total = 0;
  try {
    for await (const piece of gunzip.end()) {
      total += piece.length;
      if (total > mostMb * MEGABYTE) break;
      pieces.push(piece);
    }
  } catch (error) {
    refuseFile(file, `is damaged or cut short, and cannot be unpacked: ${(error as Error).message}`);
  }
  if (total > mostMb * MEGABYTE) refuseSize(file, "unpacks to", mostMb);
  return pieces;
}

/** Lets go of each held piece as it hands it over. */
function* followedBy(held: Uint8Array[], rest: Iterable<Uint8Array> = []): Generator<Uint8Array> {
  for (let piece = held.shift(); piece; piece = held.shift()) yield piece;
  yield* rest;
}

function refuseSize(file: string, verb: string, mostMb: number): never {
  refuseFile(file, `${verb} more than ${formatNumber(mostMb)} MB, the limit for this kind of file`);
}
