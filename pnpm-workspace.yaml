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

# It parses with the compiler API, which TypeScript 7 does not have.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: ^5.9.3
