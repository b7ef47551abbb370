// Who can see each name of a member, as the types tell it.
import ts from "typescript";
import { forEachNode, publicDeclarations } from "../../../scripts/public-declarations.js";

/** `entries` are the package's public declaration files, under `dist`. */
export function survey(program, entries, dist) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const found = {
    /** The members of each class as symbols, inherited and static ones too. */
    classes: [],
    /** Names that a type declares; and those, with the names that object literals have. */
    typed: new Set(),
    plain: new Set(),
    /** Names that users see, or that are looked up as text. */
    fixed: memberNames(entries.flatMap((entry) => [...publicDeclarations(program, entry, dist).reached.keys()])),
    library: memberNames(files.filter((file) => program.isSourceFileDefaultLibrary(file))),
    uses: new Map(),
  };
  const { classes, typed, plain, fixed, uses } = found;
  const lookUp = (key) => {
    const type = checker.getTypeAtLocation(key);
    const widest = checker.getBaseConstraintOfType(type) ?? type;
    for (const choice of widest.types ?? [widest]) if (choice.isStringLiteral()) fixed.add(choice.value);
  };
  for (const file of files.filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    forEachNode(file, (node) => {
      if (ts.isElementAccessExpression(node)) lookUp(node.argumentExpression);
      else if (ts.isComputedPropertyName(node)) lookUp(node.expression);
      else if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) lookUp(node.left);
      else if (ts.isStringLiteral(node) && node.parent.name === node) fixed.add(node.text);
      else if (ts.isPropertyAccessExpression(node) || ts.isBindingElement(node))
        uses.set(node.name.text, (uses.get(node.name.text) ?? 0) + 1);
      else if (ts.isClassLike(node)) {
        const types = [checker.getDeclaredTypeOfSymbol(node.symbol), checker.getTypeOfSymbol(node.symbol)];
        classes.push(types.flatMap((type) => type.getProperties()));
      } else if (ts.isTypeElement(node) && node.name) {
        typed.add(node.name.text);
        plain.add(node.name.text);
      } else if (ts.isObjectLiteralExpression(node)) {
        const isTable = checker.getContextualType(node)?.getStringIndexType() !== undefined;
        for (const { name } of node.properties) if (name) (isTable ? fixed : plain).add(name.text);
      }
    });
  }
  return found;
}

export function isPrivate(declaration) {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0;
}

function memberNames(roots) {
  const names = new Set();
  for (const root of roots) {
    forEachNode(root, (node) => {
      if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name && !isPrivate(node))
        names.add(node.name.text);
    });
  }
  return names;
}
