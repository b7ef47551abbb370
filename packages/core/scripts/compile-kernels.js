// Compiles the files named *.kernel.ts to WebAssembly, and embeds the result in src/linalg/simd/binary.ts. That file
// is committed, so tests and type checks need no build. It records a hash of its sources, and is left alone while they
// are unchanged.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const TARGET = "src/linalg/simd/binary.ts";
const FLAGS = "-O3 --converge --noAssert --enable simd --runtime stub --importMemory --noExportMemory".split(" ");

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const kernels = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".kernel.ts"))
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .sort();

/** AssemblyScript has no `import type`, writes no extension in an import, and has `i32` and `f64` built in. */
const withItsImports = (source) =>
  source.replace(/^import [^;]*;/gm, (line) => line.replace(/\btype |\b(i32|f64),? |\.js(?=")/g, ""));

/** A call costs more than the work of a primitive or of its helpers, but the product's loop needs every register. */
const inlined = (source) => source.replace(/^(export )?function (?!subtractProduct)/gm, "@inline $&");

const sources = new Map([
  ...kernels.map((path) => [path, withItsImports(read(path))]),
  ["src/linalg/simd/types.ts", read("assembly/types.ts")],
  ["src/linalg/simd/primitives.ts", inlined(withItsImports(read("assembly/primitives.ts")))],
]);
const hash = createHash("sha256")
  .update([FLAGS, ...sources].join())
  .digest("hex");

if (!existsSync(TARGET) || !read(TARGET).includes(hash)) {
  const { main } = await import("assemblyscript/asc");
  const { error, stderr } = await main([...kernels, ...FLAGS, "--outFile", "kernels.wasm"], {
    readFile: (path) => sources.get(posix.normalize(path)) ?? null,
    writeFile(_, bytes) {
      const header = `// Written by scripts/compile-kernels.js from the sources with the hash\n// ${hash}.`;
      writeFileSync(
        TARGET,
        `${header}\nexport const BINARY: string =\n  "${Buffer.from(bytes).toString("base64")}";\n`,
      );
    },
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
}
