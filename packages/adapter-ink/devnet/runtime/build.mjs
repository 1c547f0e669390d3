// Compiles the devnet's runtime into `artifacts`. The package's `build:contract` and `lint` scripts call this.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";
import { cargo, targetOf } from "../../../../scripts/rust.mjs";
import { recordSources } from "../../../../scripts/source-hashes.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));

/** What the artifact is made from. */
export const sources = { root, sources: ["build.mjs", "Cargo.lock", "Cargo.toml", "src"] };

const TARGET = "wasm32v1-none";
const FOR_WASM = ["--locked", "--release", "--target", TARGET, "-Zbuild-std=core,alloc"];
const OPTIONS = {
  cwd: root,
  cache: "ink-runtime",
  wasmFlags: [
    "--cfg substrate_runtime",
    "-Clink-arg=--export-table",
    "-Clink-arg=--allow-undefined",
    "-Clink-arg=--export=__heap_base",
  ],
};

/** Writes `artifacts/runtime.wasm.br`, and records its sources. */
export function build() {
  cargo(["build", ...FOR_WASM], OPTIONS);
  const folder = join(targetOf(OPTIONS.cache), TARGET, "release");
  const stripped = join(folder, "stripped.wasm");
  // Only names and debug data go: a node reads the runtime's version from two other custom sections.
  const flags = ["--mvp-features", "--strip-debug", "--strip-producers"];
  execFileSync("wasm-opt", [...flags, join(folder, "devnet_runtime.wasm"), "-o", stripped]);
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
  mkdirSync(join(root, "artifacts"), { recursive: true });
  writeFileSync(
    join(root, "artifacts/runtime.wasm.br"),
    brotliCompressSync(readFileSync(stripped), { params }),
  );
  recordSources(sources);
}

/** Throws unless rustfmt and clippy are content. */
export function lint() {
  cargo(["fmt", "--check"], OPTIONS);
  cargo(["clippy", ...FOR_WASM, "--", "-D", "warnings"], OPTIONS);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) build();
