function randomWeights(seed, rows, columns) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % 99);
  };
  return Array.from({ length: rows }, () => Array.from({ length: columns }, next));
}

/** Cornuéjols and Dawande's market split, with slacks: any choice is a plan, and none is proven best for hours. */
export function marketSplit(seed = 1) {
  const weights = randomWeights(seed, 7, 60);
  const rows = weights.map((row, index) => {
    const half = Math.floor(row.reduce((total, weight) => total + weight) / 2);
    return ` r${index}: ${row.map((weight, column) => `${weight} x${column}`).join(" + ")} + s${index} = ${half}`;
  });
  const slacks = weights.map((_, index) => `s${index}`).join(" + ");
  const choices = weights[0].map((_, column) => `x${column}`).join(" ");
  return `Minimize\n ${slacks}\nSubject To\n${rows.join("\n")}\nBinary\n ${choices}\nEnd\n`;
}
