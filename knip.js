export default {
  ignore: [
    // Written by `pnpm build:contract`.
    "packages/*/contract/artifacts/**",
    // Copied out of the workspace, and compiled there.
    "test/install/app/**",
  ],
  ignoreIssues: {
    // They serve an install from git. scripts/pack/workspace.test.ts holds them to the packages' own.
    "package.json": ["dependencies"],
    // Their paths start from the root, not from their own folders.
    "**/test/**/vitest.config.ts": ["unresolved"],
    // It names the JSX library of examples/web.
    "tsconfig.json": ["unlisted"],
    // Found by `require.resolve`.
    "packages/adapter-ink/package.json": ["subpaths"],
  },
  // The EVM devnet finds this engine at run time.
  ignoreDependencies: ["@foundry-rs/anvil"],
  ignoreBinaries: ["wasm-opt"],
  vitest: { config: ["vitest.config.ts"], entry: ["**/*.{test,spec}.ts"] },
  workspaces: {
    ".": {
      entry: [".ci/count.mjs", "scripts/docs/given/*.ts"],
      // test/install runs them as programs.
      ignoreDependencies: ["@arethetypeswrong/cli", "publint"],
    },
    // Besides each `main.ts`, these are loaded by name.
    bench: { entry: ["measures/*.ts", "measures/fees/*.ts", "baselines/*.ts"] },
    "examples/*": { entry: ["main.ts", "page/main.tsx", "signers/*.ts"] },
    "packages/adapter-cosmwasm": { entry: ["wasmd/*.d.mts"] },
    // Solidity imports it.
    "packages/adapter-evm": { ignoreDependencies: ["@openzeppelin/contracts"] },
  },
};
