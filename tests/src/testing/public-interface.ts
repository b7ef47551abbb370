import { join } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "./workspace.js";

const entryOf = ({ folder, types }) => join(root, folder, types);
const program = ts.createProgram(entryPoints.map(entryOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The names that a package exports, then each declaration of its own that they reach, without comments. */
export function publicInterface(library) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(library))));
  const reached = new Map();
  const visit = (symbol) => {
    for (const declaration of resolved(symbol).declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isOwn = statement.getSourceFile().fileName.startsWith(join(root, library.folder, "dist"));
      if (!isOwn || !statement.parent || !ts.isSourceFile(statement.parent) || reached.has(statement)) continue;
      reached.set(statement, resolved(symbol).name);
      walk(statement);
    }
  };
  const walk = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) visit(symbol);
    ts.forEachChild(node, walk);
  };
  exported.forEach(visit);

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
