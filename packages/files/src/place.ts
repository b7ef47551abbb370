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

export type Warn = (place: Place, message: string) => void;
