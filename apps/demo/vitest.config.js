import shared from "../../vitest.config.js";

export default { test: { ...shared.test, setupFiles: ["src/testing/setup.ts"], hookTimeout: 120_000 } };
