/** The known name that `typed` was most likely meant to be, if any is close. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.trim().toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    const isPart = wanted.length >= 3 && (candidate.includes(wanted) || wanted.includes(candidate));
    if (!isPart && Math.abs(candidate.length - wanted.length) >= least) continue;
    const distance = isPart && candidate !== wanted ? 1.5 : editDistance(wanted, candidate);
    if (distance < least && distance < Math.max(wanted.length, candidate.length)) [nearest, least] = [name, distance];
  }
  return nearest;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = swapped ? twoBack[column - 2] + 1 : Infinity;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, substitution, swap));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length];
}
