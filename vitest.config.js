// Every package's tests find this file by looking upward.
export default {
  test: {
    // Node loads the built packages far faster than Vite would transform them, and only once for all the files.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
    isolate: false,
    // No test asserts on time, so this only ends one that hangs.
    testTimeout: 120_000,
  },
};
