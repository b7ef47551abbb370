import * as fs from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { InputError } from "@kilter/core";
import { faultsOf, onFile, refuseFile } from "../faults.js";
import { batches } from "./batches.js";

/** Bytes, text, or text in pieces. */
export type Content = Uint8Array | string | Iterable<string>;

export function extensionOf(file: string): string {
  return extname(file).toLowerCase();
}

/** Refuses, before any time is spent on solving, each file that could not or must not be written. */
export function checkDestinations(
  files: readonly string[],
  extensions: readonly string[],
  inputs: readonly string[],
  flag = "--out",
) {
  const faults = files.flatMap((file) =>
    faultsOf(() => onFile(file, "written", () => checkDestination(file, extensions, inputs, flag))),
  );
  if (faults.length > 0) throw new InputError(faults);
}

/** Writes beside the file and renames, so that a reader finds the old content or the new, and never a part. */
export function writeWhole(file: string, content: Content): void {
  onFile(file, "written", () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    const target = existing ? fs.realpathSync(file) : file;
    const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.${Date.now()}.tmp`);
    const descriptor = fs.openSync(temporary, "wx", existing?.mode);
    try {
      try {
        const whole = typeof content === "string" || content instanceof Uint8Array;
        for (const piece of whole ? [content] : batches(content)) fs.writeFileSync(descriptor, piece);
        fs.fsyncSync(descriptor);
      } finally {
        fs.closeSync(descriptor);
      }
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

function checkDestination(file: string, extensions: readonly string[], inputs: readonly string[], flag: string): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false, bigint: true });
  // Links and a disk that ignores case give one file many names.
  const isSame = (input: string) => {
    const other = fs.statSync(input, { throwIfNoEntry: false, bigint: true });
    return existing !== undefined && other?.dev === existing.dev && other.ino === existing.ino;
  };
  if (inputs.some(isSame))
    refuseFile(file, `is an input, and an input is never overwritten; give ${flag} another name`);
  if (!extensions.includes(extensionOf(file)))
    refuseFile(file, `${flag} goes by the extension, which must be one of ${extensions.join(" ")}`);
  if (existing && !existing.isFile()) refuseFile(file, "cannot be written: it is a folder or a device");
  if (!fs.existsSync(dirname(file))) refuseFile(file, `cannot be written: there is no folder ${dirname(file)}`);
  fs.accessSync(existing ? file : dirname(file), fs.constants.W_OK);
}
