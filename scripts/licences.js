import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licence and the notices of each library that has code in the bundles. */
export function licencesOf(product, metafiles) {
  const bundled = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const folders = new Set(bundled.flatMap(([path]) => PACKAGE_FOLDER.exec(path) ?? []));
  const sections = [...folders].map(licenceOf).sort();
  return [`${product} contains these libraries.\n`, ...sections].join(`\n${"=".repeat(80)}\n\n`);
}

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (!/^(licen[cs]e|notice|copyright)/i.test(entry.name)) return [];
      const path = join(folder, entry.name);
      return entry.isDirectory() ? readdirSync(path).map((file) => join(path, file)) : [path];
    })
    .map((path) => `${readFileSync(path, "utf8").trim()}\n`);
  return [`${name} ${version} (${license})\n`, ...texts].join("\n");
}
