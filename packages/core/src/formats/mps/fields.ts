/** Free MPS: white space parts the fields. */
export function freeFields(line: string): string[] {
  const fields: string[] = [];
  for (let at = 0; at < line.length; at++) {
    const first = at;
    while (at < line.length && line.charCodeAt(at) > 32) at++;
    if (at > first) fields.push(line.slice(first, at));
  }
  return fields;
}

/** Where each field of a punched card begins and ends. */
const CARD = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
];

/**
 * Fixed MPS: each field has its columns, so names may hold spaces. Blank fields are left out, and so is a comment,
 * which begins with $ in the third or fifth field. Undefined when the line does not keep to the columns.
 */
export function fixedFields(line: string, isName: (word: string) => boolean): string[] | undefined {
  const fields: string[] = [];
  let previousEnd = 0;
  for (const [first, end] of CARD) {
    if (line.slice(previousEnd, first).trim() !== "") return undefined;
    const field = line.slice(first, end).trim();
    if (field[0] === "$" && (first === 14 || first === 39) && !isName(field)) return fields;
    if (field !== "") fields.push(field);
    previousEnd = end;
  }
  // Text after the last field is a card number, unless it is the end of a number that is too long.
  return line.charCodeAt(previousEnd) > 32 ? undefined : fields;
}
