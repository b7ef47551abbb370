import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const PLANNERS = ["polymer", "diet", "financing", "hydro", "biogas"];

export const read = (path) => readFileSync(join(root, path), "utf8");

const GENERATED = /^(node_modules|dist|\.git|\.turbo|\.scratch)$/;

const filesUnder = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !GENERATED.test(name))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(`${folder}${entry.name}/`) : `${folder}${entry.name}`));

/** The project's own files, relative to its root. */
export const files = filesUnder("");

export const published = files
  .filter((path) => /^(packages|apps)\/[^/]+\/package\.json$/.test(path))
  .map((path) => ({ folder: dirname(path), manifest: JSON.parse(read(path)) }))
  .filter(({ manifest }) => !manifest.private)
  .map((entry) => ({ ...entry, name: entry.manifest.name, short: entry.manifest.name.replace("@kilter/", "") }));

export const libraries = published.filter(({ manifest }) => manifest.exports?.["."]);

/** Each module that users can import, with the file of its types. */
export const entryPoints = libraries.flatMap(({ name, short, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      name: name + path.slice(1),
      short: short + path.slice(1).replace("/", "-"),
      folder,
      types,
    })),
);

export const planFunction = (planner) => `plan${planner[0].toUpperCase()}${planner.slice(1)}`;

/** The frozen scenario of a planner. */
export const fixture = (planner) => JSON.parse(read(`tests/fixtures/format-1/${planner}.json`));
