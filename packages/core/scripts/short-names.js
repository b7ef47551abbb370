// A bundler cannot shorten the name of a member, since it does not know who reads it. The types do know, so the build
// shortens those that no user can see. A name changes everywhere or nowhere.
import ts from "typescript";
import { forEachNode, publicDeclarations } from "../../../scripts/public-declarations.js";

import { markedName } from "./private-members.js";

const LETTERS = "etnrsiolaucdfhpmgbvwyxkjqzETNRSIOLAUCDFHPMGBVWYXKJQZ";
const nameAt = (at) =>
  (at < LETTERS.length ? "" : nameAt(Math.floor(at / LETTERS.length) - 1)) + LETTERS[at % LETTERS.length];

/** The short name of each internal member. `entries` are the package's public declaration files, under `dist`. */
export function shortNames(program, entries, dist) {
  const { classes, plain, uses, declared, dynamic } = survey(program);
  const kept = new Set([...dynamic, ...visibleNames(program, entries, dist)]);
  const internal = [...declared].filter((name) => !kept.has(name) && name.length > 2);
  internal.sort((a, b) => uses.get(b.replace("$", "")) - uses.get(a.replace("$", "")));

  // Members that only classes have can share a short name, as long as no class has both.
  const names = new Map();
  let shared = 0;
  for (const name of internal.filter((name) => !plain.has(name))) {
    const taken = new Set(
      classes.flatMap((members) => (members.includes(name) ? members.map((own) => names.get(own) ?? own) : [])),
    );
    let at = 0;
    while (taken.has(nameAt(at)) || plain.has(nameAt(at))) at++;
    names.set(name, nameAt(at));
    shared = Math.max(shared, at + 1);
  }
  // Plain objects are spread into each other, so each of their members needs a name of its own.
  for (const name of internal.filter((name) => plain.has(name))) {
    while (plain.has(nameAt(shared)) || declared.has(nameAt(shared))) shared++;
    names.set(name, nameAt(shared++));
  }
  return names;
}

/** The members of the public types and of the standard library. */
function visibleNames(program, entries, dist) {
  const names = [];
  const library = program.getSourceFiles().filter((file) => program.isSourceFileDefaultLibrary(file));
  for (const root of [
    ...library,
    ...entries.flatMap((entry) => [...publicDeclarations(program, entry, dist).reached.keys()]),
  ]) {
    forEachNode(root, (node) => {
      const isPrivate = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
      if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name && !isPrivate) names.push(node.name.text);
    });
  }
  return names;
}

function survey(program) {
  const checker = program.getTypeChecker();
  /** The members of each class, inherited and static ones too. */
  const classes = [];
  /** Names that a class or a type declares; that a type or a plain object has; and that may be looked up as text. */
  const [declared, plain, dynamic] = [new Set(), new Set(), new Set()];
  const uses = new Map();
  const lookUp = (key) => {
    const type = checker.getTypeAtLocation(key);
    const widest = checker.getBaseConstraintOfType(type) ?? type;
    for (const choice of widest.types ?? [widest]) if (choice.isStringLiteral()) dynamic.add(choice.value);
  };
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    forEachNode(file, (node) => {
      if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      else if (ts.isElementAccessExpression(node)) lookUp(node.argumentExpression);
      else if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) lookUp(node.left);
      else if (ts.isComputedPropertyName(node)) lookUp(node.expression);
      else if (ts.isStringLiteral(node) && node.parent.name === node) dynamic.add(node.text);
      else if (ts.isClassLike(node)) {
        const types = [checker.getDeclaredTypeOfSymbol(node.symbol), checker.getTypeOfSymbol(node.symbol)];
        const members = types.flatMap((type) => type.getProperties().map(markedName));
        classes.push(members);
        for (const name of members) declared.add(name);
      } else if (ts.isTypeElement(node) && node.name) {
        declared.add(node.name.text);
        plain.add(node.name.text);
      } else if (ts.isObjectLiteralExpression(node)) {
        const isTable = checker.getContextualType(node)?.getStringIndexType() !== undefined;
        for (const { name } of node.properties) if (name) (isTable ? dynamic : plain).add(name.text);
      }
    });
  }
  return { classes, plain, uses, declared, dynamic };
}
