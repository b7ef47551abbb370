import ts from "typescript";

/** The symbols that a module exports, and by name each declaration under a folder that their types reach. */
export function publicDeclarations(program, entry, folder) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const reached = new Map();
  const visit = (alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    for (const declaration of symbol.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const isOwn = statement.getSourceFile().fileName.startsWith(folder);
      if (!isOwn || !statement.parent || !ts.isSourceFile(statement.parent) || reached.has(statement)) continue;
      reached.set(statement, symbol.name);
      forEachNode(statement, (node) => {
        const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        if (named) visit(named);
      });
    }
  };
  exported.forEach(visit);
  return { exported, reached };
}

function forEachNode(node, visit) {
  visit(node);
  node.forEachChild((child) => forEachNode(child, visit));
}
