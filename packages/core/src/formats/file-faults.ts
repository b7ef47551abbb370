import { type Fault, InputError, MOST_FAULTS } from "../model/input-error.js";

const LONGEST_QUOTE = 60;

/** A word of the file, made safe and short for a message. */
export function quote(word: string): string {
  return JSON.stringify(word.length > LONGEST_QUOTE ? `${word.slice(0, LONGEST_QUOTE)}…` : word);
}

/** Gathers what is wrong with a file, by line, to throw all of it at once. */
export class FileFaults {
  /** The line that is being read, from 1; or 0 for the file as a whole. */
  line = 0;
  private readonly found: Fault[] = [];

  /** Notes a fault, after which reading goes on. */
  fault(message: string, line = this.line): void {
    if (this.found.length === MOST_FAULTS) this.abandon(`Reading stopped after ${MOST_FAULTS} faults`);
    this.found.push({ message, line: line || undefined });
  }

  /** Ends with a fault after which the rest of the file cannot be understood. */
  abandon(message: string): never {
    throw new InputError([...this.found, { message, line: this.line || undefined }]);
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new InputError(this.found);
  }
}
