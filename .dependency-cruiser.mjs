// Dependencies point one way. `pnpm lint` checks these rules against every import, of types too.

const TESTS = "(^|/)test/|\\.(test|spec)\\.ts$";
const CORE = "^packages/core/src/";
/** The only libraries that core may import. None of them knows a chain. */
const CORE_LIBRARIES = "node_modules/(@noble/hashes|@standard-schema/spec|jsonc-parser|typedi|valibot|ws)/";

const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

export default {
  forbidden: [
    rule(
      "core-stands-alone",
      "Core imports no other package of ours, even in its tests.",
      { path: "^packages/core/" },
      { path: "^packages/(?!core/)" },
    ),
    rule(
      "core-knows-no-chain",
      "A chain's SDK belongs in its adapter.",
      { path: CORE, pathNot: TESTS },
      { pathNot: [CORE, CORE_LIBRARIES], dependencyTypesNot: ["core"] },
    ),
    rule(
      "only-core",
      "Adapters, conformance and the desk ship code that needs core, and no other package of ours.",
      { path: "^packages/(?!cli/)([^/]+)/", pathNot: TESTS },
      { path: "^packages/", pathNot: "^packages/(core|$1)/" },
    ),
    rule(
      "adapters-apart",
      "No adapter imports another, even in its tests. What two of them need belongs in core.",
      { path: "^packages/(adapter-[^/]+)/" },
      { path: "^packages/(adapter-|desk/|cli/)", pathNot: "^packages/$1/" },
    ),
    rule(
      "source-without-devnet",
      "An app must load no devnet. Only the command line starts them.",
      { path: "^packages/(?!cli/)[^/]+/src/", pathNot: TESTS },
      { path: "^packages/[^/]+/devnet/" },
    ),
    rule(
      "source-without-tests",
      "What is shipped imports no test, and nothing else that is left behind.",
      { path: "^packages/[^/]+/(src|devnet)/.+\\.ts$", pathNot: TESTS },
      { path: [TESTS, "^(bench|examples|scripts)/"], pathNot: "node_modules/" },
    ),
    rule(
      "declared",
      "The root's dependencies are within reach here, but a user gets only the package's own.",
      { path: "^packages/[^/]+/(src|devnet)/.+\\.ts$", pathNot: TESTS },
      { path: "node_modules/", dependencyTypesNot: ["npm", "npm-peer", "npm-optional"] },
    ),
    rule(
      "packages-by-name",
      "Import another package by its name, through its exports.",
      { path: "^((packages|examples)/[^/]+)/" },
      { path: "^(packages|examples|bench)/", pathNot: "^$1/", dependencyTypes: ["local"] },
    ),
    rule(
      "bench-by-name",
      "The benchmarks use exports, and besides them only compiled contracts, the wasmd test node and its accounts.",
      { path: "^bench/" },
      {
        path: "^packages/",
        pathNot: "/(contract/artifacts/|wasmd/|devnet/accounts\\.ts$)",
        dependencyTypes: ["local"],
      },
    ),
    rule(
      "model-at-the-bottom",
      "The model is pure. Of the rest of core it needs only the error class.",
      { path: `${CORE}model/`, pathNot: TESTS },
      { path: CORE, pathNot: `${CORE}(model/|errors\\.ts$)` },
    ),
    rule(
      "no-cycles",
      "A cycle makes the order of loading matter. One that goes through an import of types is harmless.",
      // In the CosmWasm devnet, messages run contracts and contracts send messages.
      { path: "^packages/", pathNot: "^packages/adapter-cosmwasm/devnet/app/(messages|response|wasm)\\.ts$" },
      { circular: true, viaOnly: { dependencyTypesNot: ["type-only", "type-import"] } },
    ),
    rule(
      "resolvable",
      "An import that cannot be followed would escape the other rules.",
      {},
      // A test's child process loads `dist`, which a fresh clone lacks.
      { couldNotResolve: true, pathNot: "^\\..*/dist/" },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: "(^|/)(node_modules|dist|target|artifacts)/" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["@crosshold/source", "import", "node", "default", "types"],
    },
  },
};
