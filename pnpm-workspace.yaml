packages:
  - packages/*
  - bench
  - examples/*

# Lets `pnpm demo` and `pnpm test` run in a fresh clone.
verifyDepsBeforeRun: install

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - cbor-extract
  - esbuild
  - protobufjs
  - yarn
