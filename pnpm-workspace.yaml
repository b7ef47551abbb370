packages:
  - packages/*
  - apps/*
  - tests

# A fresh clone runs any script with no install step of its own.
verifyDepsBeforeRun: install

# Their binaries come in packages of their own, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
