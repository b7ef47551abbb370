import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import ts from "typescript";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { root } from "./workspace.js";

/** Runs each TypeScript example, and compiles them all. */
export function testExamples(examples) {
  // Inside this package, so that an example finds the others by their names.
  const scratch = join(root, "tests/.scratch");
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "examples-"));
  const modules = examples.map((example, index) => ({ ...example, file: join(folder, `${index}.ts`) }));
  for (const { file, code } of modules) writeFileSync(file, code);

  afterAll(() => rmSync(folder, { recursive: true }));
  afterEach(() => vi.restoreAllMocks());

  const squeeze = (text) => text.replace(/\s+/g, " ").trim();

  test.each(modules)("$place prints what it promises", async ({ file, promised }) => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const [home, empty] = [process.cwd(), mkdtempSync(join(folder, "run-"))];
    process.chdir(empty);
    await import(pathToFileURL(file).href).finally(() => process.chdir(home));

    expect(promised, "an example shows its result in a // → comment").not.toEqual([]);
    let rest = squeeze(log.mock.calls.map((call) => format(...call)).join("\n"));
    for (const line of promised.map(squeeze)) {
      expect(rest).toContain(line);
      rest = rest.slice(rest.indexOf(line) + line.length);
    }
  });

  test("compile under strict TypeScript", () => {
    const { options } = ts.convertCompilerOptionsFromJson(
      { strict: true, noEmit: true, skipLibCheck: true, target: "es2023", module: "nodenext", types: ["node"] },
      root,
    );
    const program = ts.createProgram(
      modules.map(({ file }) => file),
      options,
    );
    const errors = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
      const place = modules.find((module) => module.file === file?.fileName)?.place;
      return `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
    expect(errors).toEqual([]);
  });
}
