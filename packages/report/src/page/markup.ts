import { harmless } from "../text/harmless.js";

/** Text that is known to be HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | readonly Part[];

/** A template that escapes whatever is put into it, unless that is markup already. So a user's text stays text. */
export function html(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(template.reduce((text, literal, index) => text + render(parts[index - 1]) + literal));
}

/** Data for the page's script. With no "<" in it, nothing in it can end its element. */
export function embeddedJson(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll("<", "\\u003c"));
}

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (typeof part === "object") return part.map(render).join("");
  if (part === false || part === undefined) return "";
  return harmless(String(part)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
