import { type Fault, InputError, type Path } from "@kilter/scenario";

/** Where something stands on disk. */
export type Place = Pick<Fault, "file" | "sheet" | "line" | "column">;

/** Finds the place of a scenario's field, or of the nearest field around it that is written down. */
export type Locator = (path: Path) => Place;

export function refuse(place: Place, message: string): never {
  throw new InputError([{ ...place, message }]);
}

/** A sentence with its place in front, worded as an error's is. */
export function placed(place: Place, message: string): string {
  return new InputError([{ ...place, message }]).message;
}

/** A user's text in a message: quoted, on one line and of a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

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
