import { type Fault, InputError } from "@kilter/core";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EIO: "the disk or the connection to it has failed",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links go round in a circle",
};

/** Runs work on a file, and words the system's refusal as bad input. */
export function onFile<Result>(file: string, verb: "read" | "written", work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    refuseSystemError(file, verb, error);
  }
}

export function refuseSystemError(file: string, verb: "read" | "written", error: unknown): never {
  const { syscall, code = "", message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) throw error;
  refuseFile(file, `cannot be ${verb}: ${CAUSES[code] ?? message}`);
}

/** What a check finds wrong, so that it can be reported together with the rest. */
export function faultsOf(check: () => unknown): readonly Fault[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

export function refuseFile(file: string, message: string): never {
  throw new InputError([{ file, message }]);
}
