import { expect, test } from "vitest";
import { publicInterface } from "./testing/public-interface.js";
import { entryPoints } from "./testing/workspace.js";

// A released name keeps working. When a change only adds, accept it with `vitest run -u`.
test.each(entryPoints)("$name has the interface on record", async (library) => {
  await expect(publicInterface(library)).toMatchFileSnapshot(`../snapshots/${library.short}.txt`);
});
