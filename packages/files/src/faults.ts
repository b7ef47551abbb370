import { type Fault, InputError } from "@kilter/scenario";
import { type Place, placed } from "./place.js";

/** Beyond this many, a file has one cause of trouble and not many. */
const MOST_FAULTS = 50;

/** Gathers the faults of independent steps, so that the user can mend them all in one go. */
export class Faults {
  private readonly byText = new Map<string, Fault>();

  add(place: Place, message: string): void {
    this.byText.set(placed(place, message), { ...place, message });
    if (this.byText.size < MOST_FAULTS) return;
    throw new InputError([...this.byText.values(), { file: place.file, message: "reading stops here" }]);
  }

  /** For a `catch`: keeps bad input and lets any other error pass. */
  keep(error: unknown): undefined {
    if (!(error instanceof InputError) || this.byText.size >= MOST_FAULTS) throw error;
    for (const { message, ...place } of error.faults) this.add(place, message);
  }

  attempt<Value>(step: () => Value): Value | undefined {
    try {
      return step();
    } catch (error) {
      return this.keep(error);
    }
  }

  throwIfAny(): void {
    if (this.byText.size > 0) throw new InputError([...this.byText.values()]);
  }
}
