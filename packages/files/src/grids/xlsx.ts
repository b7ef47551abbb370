// Reads Office Open XML workbooks (ECMA-376). The libraries for this hide what matters here: whether a cell
// is shown as a percentage, whether its formula was ever calculated, and how large the file unpacks.

import type { Grid } from "../cells/grid.js";
import { refuse } from "../place.js";
import { baseName, folderOf, joinPath } from "../sources/paths.js";
import { Archive } from "./archive.js";
import { readFormats } from "./cell-formats.js";
import { type Book, cellText, readSheet } from "./sheet.js";

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  grid(): Grid;
}

export function readWorkbook(bytes: Uint8Array, file: string): Sheet[] {
  const archive = new Archive(bytes, file);
  const main = relations(archive, "").find(({ type }) => type === "officeDocument")?.part ?? "xl/workbook.xml";
  const otherArchive = "is an archive but no .xlsx workbook; unpack it, or save it as .xlsx or CSV";
  if (!archive.has(main) || main.endsWith(".bin")) refuse({ file }, otherArchive);
  const related = relations(archive, main);
  const [strings, styles] = ["sharedStrings", "styles"].map((wanted) => related.find(({ type }) => type === wanted));
  const book: Book = {
    archive,
    strings: strings && archive.has(strings.part) ? readStrings(archive, strings.part) : [],
    formats: styles && archive.has(styles.part) ? readFormats(archive, styles.part) : [],
    from1904: false,
    awaitsCalculation: false,
  };
  const sheets: Sheet[] = [];
  let root: string | undefined;
  archive.read(main, {
    open(tag, attribute) {
      root ??= tag;
      if (root !== "workbook") refuse({ file }, otherArchive);
      const isOn = (name: string) => ["1", "true"].includes(attribute(name) ?? "");
      if (tag === "workbookPr") book.from1904 ||= isOn("date1904");
      if (tag === "calcPr") book.awaitsCalculation = isOn("fullCalcOnLoad");
      const relation = tag === "sheet" ? related.find(({ id }) => id === attribute("id")) : undefined;
      if (relation?.type !== "worksheet") return;
      const name = cellText(attribute("name") ?? "");
      let grid: Grid | undefined;
      const hidden = /hidden/i.test(attribute("state") ?? "");
      sheets.push({ name, hidden, grid: () => (grid ??= readSheet(book, relation.part, { file, sheet: name })) });
    },
  });
  return sheets;
}

function relations(archive: Archive, owner: string): { id?: string; type: string; part: string }[] {
  const folder = folderOf(owner);
  const list = joinPath(folder, `_rels/${baseName(owner)}.rels`);
  const found: ReturnType<typeof relations> = [];
  if (!archive.has(list)) return found;
  archive.read(list, {
    open(tag, attribute) {
      if (tag !== "Relationship") return;
      const target = attribute("Target") ?? "";
      const part = target.startsWith("/") ? target.slice(1) : joinPath(folder, target);
      found.push({ id: attribute("Id"), type: baseName(attribute("Type") ?? ""), part });
    },
  });
  return found;
}

/** A string may come in runs of different fonts, and with a guide to its pronunciation, which is no part of it. */
function readStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  let [current, inText, inGuide] = ["", false, false];
  archive.read(part, {
    open(tag) {
      inText = tag === "t";
      if (tag === "rPh") inGuide = true;
    },
    text(text) {
      if (inText && !inGuide) current += text;
    },
    close(tag) {
      inText = false;
      if (tag === "rPh") inGuide = false;
      if (tag !== "si") return;
      strings.push(cellText(current));
      current = "";
    },
  });
  return strings;
}
