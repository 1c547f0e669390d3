packages:
  - packages/*

# Lets `pnpm demo` and `pnpm test` run in a fresh clone.
verifyDepsBeforeRun: install

# These ship their binaries as packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - esbuild
