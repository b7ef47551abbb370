// Paths with either slash, read alike on every system and in a browser.

export function baseName(path: string): string {
  return path.slice(path.search(/[^/\\]*$/));
}

export function folderOf(path: string): string {
  return joinPath(path.slice(0, path.length - baseName(path).length), ".");
}

/** Where a path leads from a folder, with `/` between its parts and no needless `.` or `..`. */
export function joinPath(folder: string, path: string): string {
  const isAbsolute = /^([a-z]:)?[/\\]/i.test(path);
  const whole = (isAbsolute || folder === "" ? path : folder.replace(/[/\\]?$/, "/") + path).replaceAll("\\", "/");
  const [root] = /^([a-z]:\/|\/{0,2})/i.exec(whole) ?? [""];
  const parts: string[] = [];
  for (const part of whole.slice(root.length).split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return root + parts.join("/") || ".";
}
