export default {
  test: {
    // Node loads the built packages far faster than Vite would transform them, and only once for all the files.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
    isolate: false,
    // These models are so small that the optimising compilers take more time than they save.
    execArgv: ["--no-opt", "--liftoff-only"],
  },
};
