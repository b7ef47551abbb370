// A number is shorter than the name of its constant, and bundlers write few of them in across modules.
import ts from "typescript";

/** A transformer that writes the value wherever a module's numeric constant is read. */
export function inlineConstants(program) {
  const checker = program.getTypeChecker();
  const constantAt = (node) => {
    const isRead = ts.isIdentifier(node) && node.parent?.name !== node && node.parent?.propertyName !== node;
    const named = isRead && /^[A-Z_]+$/.test(node.text) && checker.getSymbolAtLocation(node);
    const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    const declaration = symbol?.valueDeclaration;
    const isConstant = declaration && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    return isConstant && ts.isVariableDeclaration(declaration) ? literalOf(declaration.initializer) : undefined;
  };
  return (context) => {
    const visit = (node) =>
      ts.isTypeNode(node) ? node : (constantAt(node) ?? ts.visitEachChild(node, visit, context));
    return visit;
  };
}

/** A copy of a number as it is written, and nothing for any other expression. */
function literalOf(node) {
  if (node && ts.isNumericLiteral(node)) return ts.factory.createNumericLiteral(node.text);
  const size = node?.operator === ts.SyntaxKind.MinusToken && literalOf(node.operand);
  return size ? ts.factory.createParenthesizedExpression(ts.factory.createPrefixMinus(size)) : undefined;
}
