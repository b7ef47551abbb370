import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { emptyProject, freshRepository, run, scratchFolder } from "../testing/outside.js";

const scratch = scratchFolder();

test("installing the repository from git gives the command", async () => {
  const repository = await freshRepository(join(scratch, "repository"));
  const project = emptyProject(join(scratch, "project"));
  await run(project, ["npm", "install", "--no-audit", `git+${pathToFileURL(repository)}`]);

  const kilter = join(project, "node_modules/.bin/kilter");
  expect(await run(project, [kilter, "demo"])).toContain("29,274,000");
  await run(project, [kilter, "init", "biogas", "--out", "site.yaml"]);
  const result = JSON.parse(await run(project, [kilter, "plan", "site.yaml", "--solver", "highs", "--json"]));
  expect(result).toMatchObject({ status: "optimal", method: "highs" });
});
