export default {
  test: {
    // Node loads the built packages far faster than Vite would transform them, and only once for all the files.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
    isolate: false,
    setupFiles: ["src/testing/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
