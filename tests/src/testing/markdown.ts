import { files, read } from "./workspace.js";

export const pages = files.filter((path) => path.endsWith(".md") && !/^\.changeset|CHANGELOG|fixtures/.test(path));

/** Each TypeScript block, and the output that its `// → text` comments promise. */
export const examples = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```ts\n([\s\S]*?)^```/gm)].map((match) => ({
    place: `${page}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1],
    promised: [...match[1].matchAll(/\/\/ → ?(.*)/g)].map(([, line]) => line),
  }));
});
