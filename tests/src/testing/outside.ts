// Folders outside the checkout, and commands run in them as a user would.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { files, root } from "./workspace.js";

/** What pnpm and turbo tell their scripts would mislead another project. Where to find the registry stays. */
const isOurs = (name) =>
  /^(npm_(?!config_(registry|userconfig|cache))|pnpm_|turbo_(?!telemetry)|vitest|node_(path|env)$|init_cwd$)/i.test(
    name,
  );
const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name)));

/** Resolves to standard output; rejects with all that the command said. */
export function run(cwd, [command, ...parameters], variables = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...environment, ...variables }, maxBuffer: 2 ** 28 };
    execFile(command, parameters, options, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output),
    );
  });
}

/** Packs these packages into the folder, and gives the paths of their tarballs. */
export async function pack(packages, folder) {
  const tarballs = packages.map(({ short }) => join(folder, `${short}.tgz`));
  for (const [at, entry] of packages.entries())
    await run(join(root, entry.folder), ["pnpm", "pack", "--out", tarballs[at]]);
  return tarballs;
}

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "kilter-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function emptyProject(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  return folder;
}

/** A repository of the project's files as they stand, with nothing installed or built. */
export async function freshRepository(folder) {
  for (const path of files) cpSync(join(root, path), join(folder, path));
  for (const command of [
    ["init", "--initial-branch", "main"],
    ["config", "user.name", "Kilter tests"],
    ["config", "user.email", "tests@example.invalid"],
    ["add", "--all"],
    ["commit", "--message", "Copy the project"],
  ])
    await run(folder, ["git", ...command]);
  return folder;
}
