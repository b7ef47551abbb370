import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints, files, PLANNERS, published, read } from "./testing/workspace.js";

const BELOW = {
  core: [],
  highs: ["core"],
  scenario: ["core"],
  files: ["core", "scenario"],
  report: ["core", "scenario"],
  ...Object.fromEntries(PLANNERS.map((planner) => [planner, ["core", "scenario"]])),
  run: ["core", "scenario", "report", "highs", ...PLANNERS],
  queue: ["core", "scenario", "report", "run", "highs", ...PLANNERS],
  demo: ["core", "scenario", "files", "report", "run", "queue", "highs", ...PLANNERS],
};

const sources = files.filter(
  (path) => /^(packages|apps)\/[^/]+\/src\/.*\.ts$/.test(path) && !/\.test\.ts$|\/testing\//.test(path),
);

const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)[0];
const entryFiles = entryPoints.map(({ folder, types }) => join(folder, types.replace(/dist(.*)\.d\.ts/, "src$1.ts")));

/** Every import of the source under `folder`; a relative one is resolved to its file. */
function importsUnder(folder) {
  return sources
    .filter((from) => from.startsWith(`${folder}/`))
    .flatMap((from) =>
      ts.preProcessFile(read(from)).importedFiles.map(({ fileName }) => {
        const isRelative = fileName.startsWith(".");
        return {
          from,
          isRelative,
          to: isRelative ? join(dirname(from), fileName.replace(/\.js$/, ".ts")) : packageOf(fileName),
        };
      }),
    );
}

/** The files whose code, and not only types, a file needs. */
const valueImports = (from) =>
  [...read(from).matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)\.js";/gm)].map(([, path]) =>
    join(dirname(from), `${path}.ts`),
  );

test.each(published)("$name imports only from below", ({ folder, short }) => {
  const allowed = BELOW[short].map((name) => `@kilter/${name}`);
  const upward = importsUnder(folder).filter(({ to, isRelative }) =>
    isRelative ? !to.startsWith(`${folder}/`) : to.startsWith("@kilter/") && !allowed.includes(to),
  );
  expect(upward).toEqual([]);
});

test("the core imports nothing but itself", () => {
  expect(importsUnder("packages/core").filter(({ isRelative }) => !isRelative)).toEqual([]);
  expect(JSON.parse(read("packages/core/package.json")).dependencies).toBeUndefined();
});

test.each(PLANNERS)("%s brings in only the core, the scenario package and the schema library", (planner) => {
  const allowed = ["@kilter/core", "@kilter/scenario", "zod"];
  expect(Object.keys(JSON.parse(read(`packages/${planner}/package.json`)).dependencies)).toEqual(allowed);
  expect(
    importsUnder(`packages/${planner}`).filter(({ to, isRelative }) => !isRelative && !allowed.includes(to)),
  ).toEqual([]);
});

/** Each folder of the core imports only from those before it. */
const CORE_ORDER = `tolerances.ts queues linalg model proof presolve lp network mip driver analysis solve.ts nonlinear
  formats`.split(/\s+/);

test("the core's folders import only from below", () => {
  const levelOf = (path) => (entryFiles.includes(path) ? CORE_ORDER.length : CORE_ORDER.indexOf(path.split("/")[3]));
  const upward = importsUnder("packages/core").filter(({ from, to }) => levelOf(to) < 0 || levelOf(to) > levelOf(from));
  expect(upward).toEqual([]);
});

test.each(published)("$name has no files that import one another in a circle", ({ folder }) => {
  let left = importsUnder(folder).filter(({ from, to }) => valueImports(from).includes(to));
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const [importers, imported] = [new Set(left.map(({ from }) => from)), new Set(left.map(({ to }) => to))];
    left = left.filter(({ from, to }) => imported.has(from) && importers.has(to));
  }
  expect(left).toEqual([]);
});

test("the checks share no code with a solver", () => {
  const plainData = /^packages\/core\/src\/(proof\/|model\/|tolerances\.ts)/;
  expect(importsUnder("packages/core/src/proof").filter(({ to }) => !plainData.test(to))).toEqual([]);
});

test.each(published)("$name has no file that nothing imports", ({ folder, manifest }) => {
  const named = manifest.scripts.build.split(" ").map((word) => `${folder}/src/${word}.ts`);
  const imported = new Set(importsUnder(folder).map(({ to }) => to));
  const builder = files
    .filter((path) => path.startsWith(`${folder}/scripts/`))
    .map(read)
    .join("");
  const isEntry = (path) =>
    [...entryFiles, ...named].includes(path) ||
    path.endsWith(".d.ts") ||
    builder.includes(path.slice(folder.length + 1));
  const orphans = sources.filter((path) => path.startsWith(`${folder}/`) && !imported.has(path) && !isEntry(path));
  expect(orphans).toEqual([]);
});
