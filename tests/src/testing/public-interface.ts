import { join } from "node:path";
import ts from "typescript";
import { publicDeclarations } from "./public-declarations.js";
import { entryPoints, root } from "./workspace.js";

const entryOf = ({ folder, types }) => join(root, folder, types);
const program = ts.createProgram(entryPoints.map(entryOf), { module: ts.ModuleKind.NodeNext, types: [] });
const printer = ts.createPrinter({ removeComments: true });

/** The names that a package exports, then each declaration of its own that they reach, without comments. */
export function publicInterface(library) {
  const { exported, reached } = publicDeclarations(program, entryOf(library), join(root, library.folder, "dist"));
  const declarations = [...reached]
    .map(([statement, name]) => ({ name, text: print(statement) }))
    .sort((a, b) => (`${a.name} ${a.text}` < `${b.name} ${b.text}` ? -1 : 1));
  const names = exported.map(({ name }) => `  ${name},`).sort();
  return `${["export {", ...names, "};", "", ...declarations.map(({ text }) => text)].join("\n")}\n`;
}

function print(statement) {
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^(export )?(declare )?/, "").replace(/^ *private .*\n/gm, "");
}
