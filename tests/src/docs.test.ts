import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { testExamples } from "./testing/examples.js";
import { examples, pages } from "./testing/markdown.js";
import { read, root } from "./testing/workspace.js";

describe("examples", () => testExamples(examples));

describe("links", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} -]/gu, "")
        .replaceAll(" ", "-"),
    );

  test.each(pages)("in %s lead somewhere", (page) => {
    const prose = read(page).replace(/^```[\s\S]*?^```/gm, "");
    const broken = [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path === "" ? page : join(dirname(page), path);
      return !existsSync(join(root, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  test("in the README reach every page of the manual", () => {
    const manual = pages.filter((page) => page.startsWith("docs/"));
    expect(manual.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
  });
});
