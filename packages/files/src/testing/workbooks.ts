import { strToU8, zipSync } from "fflate";
import { columnLetter } from "../cells/grid.js";

/** A cell as stored: its attributes and its XML. */
export interface Stored {
  attributes?: string;
  xml: string;
}

type Rows = (string | number | boolean | null | Stored)[][];

export const percent = (share: number): Stored => ({ attributes: 's="1"', xml: `<v>${share}</v>` });
export const date = (serial: number): Stored => ({ attributes: 's="2"', xml: `<v>${serial}</v>` });
export const time = (share: number): Stored => ({ attributes: 's="3"', xml: `<v>${share}</v>` });
export const duration = (days: number): Stored => ({ attributes: 's="5"', xml: `<v>${days}</v>` });
export const money = (value: number): Stored => ({ attributes: 's="4"', xml: `<v>${value}</v>` });
export const formula = (value?: number): Stored => ({
  xml: `<f>1+1</f>${value === undefined ? "" : `<v>${value}</v>`}`,
});

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
  <numFmt numFmtId="165" formatCode="[Red]#,##0.00\\ &quot;days %&quot;"/></numFmts>
  <cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs>${[0, 10, 164, 20, 165, 46].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

/** A workbook written by hand, so that a test decides exactly how each cell is stored. */
export function workbook(sheets: Record<string, Rows>, { settings = "", merged = [] as string[] } = {}): Uint8Array {
  const names = Object.keys(sheets);
  const relation = (id: string, type: string) => `<Relationship Id="${id}" Type="x/${type}" Target="/xl/${id}.xml"/>`;
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join("");
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<x:workbook>${settings}${names.map((name, index) => `<x:sheet name="${name}" r:id="s${index}"/>`).join("")}</x:workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("styles", "styles")}${names.map((_, index) => relation(`s${index}`, "worksheet")).join("")}</Relationships>`,
    "xl/styles.xml": STYLES,
  };
  for (const [index, name] of names.entries())
    parts[`xl/s${index}.xml`] =
      `<worksheet>${sheets[name].map(rowXml).join("")}${index === names.length - 1 ? merges : ""}</worksheet>`;
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

function rowXml(cells: Rows[number], row: number): string {
  const written = cells.map((cell, column) => {
    if (cell === null) return "";
    const { attributes = "", xml } = stored(cell);
    return `<c r="${columnLetter(column)}${row + 1}" ${attributes}>${xml}</c>`;
  });
  return `<row r="${row + 1}">${written.join("")}</row>`;
}

function stored(cell: string | number | boolean | Stored): Stored {
  if (typeof cell === "string") return { attributes: 't="inlineStr"', xml: `<is><t>${cell}</t></is>` };
  if (typeof cell === "boolean") return { attributes: 't="b"', xml: `<v>${Number(cell)}</v>` };
  return typeof cell === "number" ? { xml: `<v>${cell}</v>` } : cell;
}
