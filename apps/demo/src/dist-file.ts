/** A file that the build puts in dist/. Every bundled module lies directly in that folder. */
export function distFile(path: string): URL {
  return new URL(path, import.meta.url);
}
