// A workbook stores dates, times and percentages as plain numbers. Only the cell's format tells them apart.
import { DAY, serialMinutes, wallText } from "../cells/calendar.js";
import type { Cell } from "../cells/grid.js";
import type { Archive } from "./archive.js";

export type CellFormat = "plain" | "percent" | "date" | "dateTime" | "time" | "duration";

/** The format of each style, by the style's number. */
export function readFormats(archive: Archive, part: string): CellFormat[] {
  const codes = new Map<number, string>();
  const formats: CellFormat[] = [];
  let section = "";
  archive.read(part, {
    open(tag, attribute) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(tag)) section = tag;
      const id = Number(attribute("numFmtId"));
      if (tag === "numFmt" && section === "numFmts") codes.set(id, attribute("formatCode") ?? "");
      if (tag === "xf" && section === "cellXfs") formats.push(formatOf(codes.get(id) ?? builtInCode(id)));
    },
  });
  return formats;
}

/** A code of the same kind as the format that ECMA-376 gives this number. */
function builtInCode(id: number): string {
  if (id === 9 || id === 10) return "0%";
  if (id === 22) return "d h";
  if (id === 46) return "[h]";
  if ((id >= 18 && id <= 21) || id === 32 || id === 33 || (id >= 45 && id <= 47)) return "h";
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "d" : "0";
}

function formatOf(code: string): CellFormat {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general|standard/gi, "");
  if (symbols.includes("%")) return "percent";
  if (/[#?]|^0/.test(symbols)) return "plain";
  const hasTime = /[hs]/i.test(symbols);
  if (/[dy]|mmm/i.test(symbols)) return hasTime ? "dateTime" : "date";
  return symbols.includes("[") ? "duration" : hasTime ? "time" : "plain";
}

const LAST_SERIAL = 2_958_465;

export function formatted(value: number, format: CellFormat | undefined, from1904: boolean): Cell {
  if (format === "percent") {
    const percent = Number((100 * value).toPrecision(15));
    return { shown: `${percent}%`, percent };
  }
  if (format === undefined || format === "plain" || value < 0 || value > LAST_SERIAL) return value;
  const text = wallText(serialMinutes(value, from1904));
  if (format === "duration" && Math.round(value * DAY) === DAY) return "24:00";
  if ((format === "time" || format === "duration") && value < 1000) return text.slice(11);
  return format === "date" && text.endsWith("00:00") ? text.slice(0, 10) : text;
}
