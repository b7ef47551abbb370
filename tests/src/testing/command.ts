import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "./workspace.js";

/** Runs the built command. */
export const kilter = (words, cwd) =>
  spawnSync(process.execPath, [join(root, "apps/demo/dist/kilter.js"), ...words], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
