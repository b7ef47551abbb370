import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { expect, onTestFinished, test } from "vitest";
import { emptyProject, freshRepository, run, scratchFolder } from "../testing/outside.js";
import { fixture, published } from "../testing/workspace.js";

const scratch = scratchFolder();

/** A registry on loopback that forwards nothing. */
async function startRegistry() {
  const server = await runServer({
    configPath: join(scratch, "verdaccio.yaml"),
    self_path: scratch,
    storage: join(scratch, "storage"),
    uplinks: {},
    packages: { "@kilter/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

test("a release is versioned, published, installed and run", async () => {
  const address = await startRegistry();
  const settings = `@kilter:registry=http://${address}/\n//${address}/:_authToken=unused\n`;
  const repository = await freshRepository(join(scratch, "repository"));
  const bumps = published.map(({ name }) => `"${name}": patch\n`).join("");
  writeFileSync(join(repository, ".changeset/trial.md"), `---\n${bumps}---\n\nA trial release.\n`);

  await run(repository, ["pnpm", "install", "--frozen-lockfile"]);
  await run(repository, ["pnpm", "release:version"]);
  await run(repository, ["pnpm", "install", "--frozen-lockfile"]);
  await run(repository, ["git", "commit", "--all", "--message", "Version the packages"]);
  // Both the scope and the default point at loopback, so that nothing can be published elsewhere.
  writeFileSync(join(repository, ".npmrc"), settings);
  await run(repository, ["pnpm", "release:publish"], { npm_config_registry: `http://${address}/` });

  for (const { name, folder, manifest } of published) {
    const { version } = JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8"));
    expect(version).not.toBe(manifest.version);
    expect(readFileSync(join(repository, folder, "CHANGELOG.md"), "utf8")).toContain("A trial release.");
    expect((await (await fetch(`http://${address}/${name}`)).json())["dist-tags"].latest).toBe(version);
  }

  const project = emptyProject(join(scratch, "project"));
  writeFileSync(join(project, ".npmrc"), settings);
  await run(project, ["npm", "install", "--no-audit", "@kilter/hydro"]);
  const installed = (folder) => readdirSync(join(project, folder)).filter((name) => !name.startsWith("."));
  expect(installed("node_modules")).toEqual(["@kilter", "zod"]);
  expect(installed("node_modules/@kilter")).toEqual(["core", "hydro", "scenario"]);

  const script = `import { planHydro } from "@kilter/hydro"; console.log(planHydro(${JSON.stringify(fixture("hydro"))}).status)`;
  expect(await run(project, ["node", "--input-type=module", "--eval", script])).toBe("optimal\n");
});
