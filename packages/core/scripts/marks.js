// A class's member often has a name that must stay elsewhere, such as `bound` or `add`. A mark sets it apart, so that
// it can then be shortened by name.
import ts from "typescript";
import { isPrivate } from "./survey.js";

const { factory } = ts;

const isOwnMember = (node) =>
  (ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)) &&
  !node.getSourceFile().isDeclarationFile;

/** The marked name of a member that is only ever reached through its class, and nothing for any other symbol. */
export function markedName(symbol, { plain, fixed }) {
  const { name, declarations = [] } = symbol ?? {};
  if (!declarations.some(isOwnMember)) return undefined;
  if (!declarations.some(isPrivate) && (plain.has(name) || fixed.has(name))) return undefined;
  if (!declarations.every(isOwnMember)) throw new Error(`"${name}" is read from a class or a built-in type alike`);
  return `${name}$`;
}

/** A transformer that marks each such member wherever it is named. */
export function markMembers(program, found) {
  const checker = program.getTypeChecker();
  const markOf = (symbol) => markedName(symbol, found);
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
