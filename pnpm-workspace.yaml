packages:
  - packages/*
  - apps/*
  - tests

# A fresh clone runs any script with no install step of its own.
verifyDepsBeforeRun: install

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
