// Writes are synchronous: the solver never yields to the event loop, and a full pipe must hold us back, not fill memory.
import { fstatSync, writeSync } from "node:fs";
import { harmless } from "@kilter/report/parts";
import { builtin } from "../builtin.js";
import { refuseSystemError } from "../faults.js";
import { batches } from "../out/batches.js";

export const STDOUT = 1;
export const STDERR = 2;
export type Stream = typeof STDOUT | typeof STDERR;

/** What a shell reports of a process whose reader has gone, as `head` does. */
const BROKEN_PIPE = 141;
const pause = new Int32Array(new SharedArrayBuffer(4));

export function write(stream: Stream, text: string): void {
  // Only Node's own streams know the encoding of a Windows console.
  if (isatty(stream)) {
    nodeStream(stream).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") process.exit(BROKEN_PIPE);
      if (code === "EAGAIN") Atomics.wait(pause, 0, 0, 1);
      // With standard error lost there is nobody to tell, and the answer may still get out.
      else if (stream === STDERR) return;
      else refuseSystemError("standard output", "written", error);
    }
  }
}

/** A line for the person at the terminal, which stays out of a piped result. */
export function tell(line: string): void {
  write(STDERR, `${line}\n`);
}

export function warn(warning: string): void {
  tell(`warning: ${harmless(warning)}`);
}

/** The stream, when a person is watching it. */
export function terminalOf(stream: Stream): NodeJS.WriteStream | undefined {
  return isatty(stream) && process.env.TERM !== "dumb" ? nodeStream(stream) : undefined;
}

function isatty(stream: Stream): boolean {
  // Without bigint, the answer for a pipe stays in a buffer that Node's module loader then mistakes for its own.
  return fstatSync(stream, { bigint: true }).isCharacterDevice() && builtin("node:tty").isatty(stream);
}

function nodeStream(stream: Stream): NodeJS.WriteStream {
  return stream === STDOUT ? process.stdout : process.stderr;
}

/** Writes to standard output in few, large writes. */
export function print(pieces: Iterable<string>, separator = ""): void {
  for (const batch of batches(pieces, separator)) write(STDOUT, batch);
}
