import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { subset } from "semver";
import { expect, test } from "vitest";
import { published, root } from "./testing/workspace.js";

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function locate(name, folder) {
  const place = join(folder, "node_modules", name);
  if (existsSync(place)) return realpathSync(place);
  if (folder === dirname(folder)) throw new Error(`${name} is not installed`);
  return locate(name, dirname(folder));
}

/** The manifests of these packages, and of all that they depend on. */
function closureOf(names, folder) {
  const folders = new Set(names.map((name) => locate(name, folder)));
  for (const each of folders)
    for (const name of Object.keys(manifestIn(each).dependencies ?? {})) folders.add(locate(name, each));
  return [...folders].map(manifestIn);
}

test.each(published)("$name promises no Node that one of its dependencies refuses", ({ folder, manifest }) => {
  // The command bundles the packages that it is built from.
  const bundled = manifest.bin ? Object.keys(manifest.devDependencies).filter((name) => /^@kilter/.test(name)) : [];
  const needed = closureOf([...Object.keys(manifest.dependencies ?? {}), ...bundled], join(root, folder));
  const stricter = needed.filter(({ engines }) => !subset(manifest.engines.node, engines?.node ?? "*"));
  expect(stricter.map(({ name, engines }) => `${name} ${engines.node}`)).toEqual([]);
});

test("the workspace promises no Node that its bundlers refuse", () => {
  const tools = closureOf(["rolldown", "vite", "typescript"], root);
  const { node } = manifestIn(root).engines;
  expect(tools.filter(({ engines }) => !subset(node, engines?.node ?? "*")).map(({ name }) => name)).toEqual([]);
});
