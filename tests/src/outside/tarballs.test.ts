import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { emptyProject, pack, run, scratchFolder } from "../testing/outside.js";
import { entryPoints, fixture, libraries, PLANNERS, planFunction, published, root } from "../testing/workspace.js";

const scratch = scratchFolder();
const project = emptyProject(join(scratch, "project"));
const tarball = ({ short }) => join(scratch, `${short}.tgz`);
const tool = (name, ...parameters) => run(join(root, "tests"), ["pnpm", "exec", name, ...parameters]);

beforeAll(async () => {
  // Strict, so that no dependency may ask for a newer Node than the one that runs this.
  await run(project, ["npm", "install", "--no-audit", "--engine-strict", ...(await pack(published, scratch))]);
});

describe.each(published)("$name", (entry) => {
  const installed = join(project, "node_modules", entry.name);

  test("passes publint", async () => {
    expect(await tool("publint", "--strict", tarball(entry))).toContain("All good");
  });

  test("has its licence, README and source maps, and no tests", () => {
    expect(readFileSync(join(installed, "LICENSE"), "utf8")).toContain("MIT License");
    expect(readFileSync(join(installed, "README.md"), "utf8")).toContain(entry.name);
    expect(entry.manifest).toMatchObject({ license: "MIT", type: "module" });
    const shipped = readdirSync(join(installed, "dist"), { recursive: true });
    expect(shipped.filter((file) => file.endsWith(".js.map"))).not.toEqual([]);
    expect(shipped.filter((file) => /\.test\.|testing/.test(file))).toEqual([]);
  });
});

describe.each(libraries)("$name", (entry) => {
  test("passes Are the Types Wrong", async () => {
    expect(await tool("attw", tarball(entry), "--profile", "esm-only", "--format", "json")).toContain(entry.name);
    expect(entry.manifest.sideEffects).toBe(false);
  });

  test.runIf(process.features.require_module)("can be required", async () => {
    const script = `console.log(Object.keys(require("${entry.name}")).length)`;
    expect(Number(await run(project, ["node", "--input-type=commonjs", "--eval", script]))).toBeGreaterThan(0);
  });
});

test("a strict TypeScript program compiles, and each planner plans in it", async () => {
  const plan = (planner) => `
    import { ${planFunction(planner)} } from "@kilter/${planner}";
    {
      const result = ${planFunction(planner)}(${JSON.stringify(fixture(planner))});
      // @ts-expect-error: there is a plan only once the status says so.
      void result.plan;
      const later = () => planAsync("${planner}", {});
      void (result satisfies Awaited<ReturnType<typeof later>>);
      console.log(result.status, result.status === "optimal" && typeof result.plan);
    }`;
  const others = entryPoints.map(({ name }, index) => `export * as module${index} from "${name}";`);
  writeFileSync(
    join(project, "main.ts"),
    [`import { planAsync } from "@kilter/run";`, ...PLANNERS.map(plan), ...others].join("\n"),
  );
  const compilerOptions = { strict: true, noUncheckedIndexedAccess: true, target: "es2023", module: "nodenext" };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  await tool("tsc", "--project", project);
  expect(await run(project, ["node", "main.js"])).toBe("optimal object\n".repeat(PLANNERS.length));
});

test("a plan is made on a worker, and drawn", async () => {
  const script = `import { pageOf, workbookOf } from "@kilter/report";
    import { loadPlanner, planAsync } from "@kilter/run";
    const scenario = ${JSON.stringify(fixture("hydro"))};
    const report = (await loadPlanner("hydro")).report(scenario, await planAsync("hydro", scenario));
    console.log(report.status, (await pageOf(report)).includes("<script>"), (await workbookOf(report)).length > 0);`;
  expect(await run(project, ["node", "--input-type=module", "--eval", script])).toBe("optimal true true\n");
});

test("the command runs the demo, and plans with HiGHS", async () => {
  const kilter = join(project, "node_modules/.bin/kilter");
  expect(await run(project, [kilter, "demo"])).toContain("29,274,000");

  await run(project, [kilter, "init", "hydro", "--out", "river.xlsx"]);
  await run(project, [kilter, "plan", "river.xlsx", "--solver", "highs", "--out", "river.html"]);
  expect(existsSync(join(project, "river.html"))).toBe(true);
});
