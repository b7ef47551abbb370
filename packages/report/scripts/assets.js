// Writes dist/assets.js: the script and the style that a report carries inside it, as strings.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { licencesOf } from "../../../scripts/licences.js";

const { outputFiles, metafile } = await build({
  outdir: "dist",
  bundle: true,
  write: false,
  metafile: true,
  entryPoints: { charts: "src/page/browser/main.ts", page: "src/page/page.css" },
  target: ["chrome100", "firefox100", "safari15.4"],
  minify: true,
  banner: {
    js: "/*! Contains Apache ECharts, Copyright The Apache Software Foundation, under the Apache License 2.0 (https://www.apache.org/licenses/LICENSE-2.0), and ZRender, Copyright Baidu Inc., under the BSD 3-Clause licence. */",
  },
});
const textOf = (name) => outputFiles.find(({ path }) => path.endsWith(name)).text;
const script = textOf("charts.js");
const assets = {
  STYLE: textOf("page.css"),
  SCRIPT: script,
  SCRIPT_HASH: createHash("sha256").update(script).digest("base64"),
};
const lines = Object.entries(assets).map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`);
writeFileSync("dist/assets.js", lines.join(""));
writeFileSync("dist/LICENSES.txt", licencesOf("A report's page", [metafile]));
