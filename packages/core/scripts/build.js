// Writes a module and a source map for each source file, beside the declarations that tsc has written. The modules
// are what tsc would write, less the bytes that a user's bundler could not remove.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { transform } from "esbuild";
import ts from "typescript";
import { inlineConstants } from "./constants.js";
import { markMembers } from "./marks.js";
import { shortNames } from "./short-names.js";
import { survey } from "./survey.js";

const modulesOnly = { declaration: false, sourceMap: false, inlineSourceMap: true };
const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(resolve("tsconfig.json"), modulesOnly, ts.sys);
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).flatMap(({ types }) => (types ? [resolve(types)] : []));
const program = ts.createProgram([...fileNames, ...entries], { ...options, noCheck: true });

const found = survey(program, entries, options.outDir);

const modules = new Map();
program.emit(undefined, (path, text) => modules.set(path, text), undefined, false, {
  before: [markMembers(program, found), inlineConstants(program)],
});

const names = shortNames(found);
const mangleProps = new RegExp(`^(${[...names.keys()].join("|").replaceAll("$", "\\$")})$`);
const mangleCache = Object.fromEntries(names);
for (const [path, text] of modules) {
  const { code, map } = await transform(text, { charset: "utf8", sourcemap: true, mangleProps, mangleCache });
  writeFileSync(path, `${code}//# sourceMappingURL=${basename(path)}.map\n`);
  writeFileSync(`${path}.map`, map);
}
