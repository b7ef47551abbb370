// Writes dist/browser/script.js: a worker with the core and the five planners, as a string.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "../../../scripts/licences.js";

const { outputFiles, metafile } = await build({
  entryPoints: ["src/main.ts"],
  bundle: true,
  write: false,
  metafile: true,
  minify: true,
  platform: "browser",
  target: "es2023",
});
writeFileSync("dist/browser/script.js", `export const SCRIPT = ${JSON.stringify(outputFiles[0].text)};\n`);
writeFileSync("dist/LICENSES.txt", licencesOf("The worker for browsers", [metafile]));
