// A private member often has the name of a public one, such as `bound`, which must stay. A mark sets it apart.
import ts from "typescript";

const { factory } = ts;

/** The name under which a class's member is written. */
export function markedName({ name, valueDeclaration }) {
  const isPrivate = valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private;
  return isPrivate ? `${name}$` : name;
}

/** A transformer that marks each private member wherever it is named. */
export function markPrivateMembers(program) {
  const checker = program.getTypeChecker();
  const markOf = (symbol) => (symbol && markedName(symbol) !== symbol.name ? markedName(symbol) : undefined);
  return (context) => {
    const visit = (node) => {
      if (ts.isTypeNode(node)) return node;
      if (ts.isIdentifier(node)) {
        const name = markOf(checker.getSymbolAtLocation(node));
        return name ? ts.setTextRange(factory.createIdentifier(name), node) : node;
      }
      // A shorthand names a member and a variable at once, so it is written out.
      if (ts.isShorthandPropertyAssignment(node)) {
        const name = markOf(checker.getShorthandAssignmentValueSymbol(node));
        if (name) return factory.createPropertyAssignment(node.name, factory.createIdentifier(name));
      } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.propertyName) {
        const name = markOf(checker.getTypeAtLocation(node.parent).getProperty(node.name.text));
        if (name)
          return factory.createBindingElement(undefined, name, node.name, ts.visitNode(node.initializer, visit));
      }
      return ts.visitEachChild(node, visit, context);
    };
    return visit;
  };
}
