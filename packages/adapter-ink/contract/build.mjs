// Compiles the contracts into `artifacts`, and then the devnet's runtime: `pnpm build:contract`.
// With `--lint` it checks their source instead: `pnpm lint`.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { blake2AsHex } from "@polkadot/util-crypto";
import { cargo, targetOf } from "../../../scripts/rust.mjs";
import { recordSources } from "../../../scripts/source-hashes.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));

/** What the artifacts are made from. */
export const inputs = {
  root,
  sources: ["build.mjs", "Cargo.toml", "Cargo.lock", "escrow", "classic", "fixtures", "metadata"],
};

const CONTRACTS = ["escrow", "classic", "psp22", "psp34"];
const NATIVE = { cwd: root, cache: "ink-contract-native" };
const WASM = {
  cwd: root,
  cache: "ink-contract",
  // pallet-contracts supplies the memory, of at most 16 pages.
  wasmFlags: ["--import-memory", "-zstack-size=65536", "--max-memory=1048576", "--allow-undefined"].map(
    (flag) => `-Clink-arg=${flag}`,
  ),
};
const TARGET = "wasm32v1-none";

/** A contract's wasm, with only the two exports that pallet-contracts allows. */
function compile(name) {
  const target = ["--target", TARGET, "-Zbuild-std=core,alloc", "--no-default-features"];
  cargo(["rustc", "--locked", "--release", "-p", name, "--crate-type", "cdylib", ...target], WASM);
  const file = (suffix) => join(targetOf(WASM.cache), TARGET, "release", `${name}${suffix}`);
  execFileSync("/usr/bin/wasm2wat", [file(".wasm"), "-o", file(".wat")]);
  const text = readFileSync(file(".wat"), "utf8");
  writeFileSync(file(".wat"), text.replace(/\(export "(?!call"|deploy")[^"]*" \([^)]*\)\)/g, ""));
  execFileSync("/usr/bin/wat2wasm", [file(".wat"), "-o", file(".min.wasm")]);
  const shrink = ["-Oz", "--mvp-features", "--zero-filled-memory"];
  execFileSync("/usr/bin/wasm-opt", [...shrink, file(".min.wasm"), "-o", file(".min.wasm")]);
  return readFileSync(file(".min.wasm"));
}

function describe(name, wasm) {
  const run = ["run", "--locked", "-p", "metadata", "--features", name];
  const [, ink] = readFileSync(join(root, "Cargo.lock"), "utf8").match(/name = "ink"\s+version = "(.+)"/);
  const compiler = execFileSync("/usr/bin/rustc", ["-V"], { encoding: "utf8" }).split(" ", 2).join(" ");
  return {
    source: { hash: blake2AsHex(wasm), language: `ink! ${ink}`, compiler },
    contract: { name, version: "1.0.0", authors: ["Crosshold"] },
    ...JSON.parse(cargo(run, { ...NATIVE, capture: true })),
  };
}

function writeArtifacts(name) {
  const wasm = compile(name);
  const metadata = describe(name, wasm);
  const write = (suffix, text) => writeFileSync(join(root, "artifacts", `${name}${suffix}`), `${text}\n`);
  const header = "// Written by `pnpm build:contract`. Do not edit.\n\n";
  const source = { ...metadata.source, wasm: `0x${wasm.toString("hex")}` };
  write(".contract", JSON.stringify({ ...metadata, source }));
  write(
    ".ts",
    `${header}/** The contract's metadata, for \`Abi\`. \`source.hash\` is the hash of its code. */\n` +
      `export const metadata: { source: { hash: string; [field: string]: string }; [field: string]: unknown } = ${JSON.stringify(metadata)};`,
  );
  write(
    "-code.ts",
    `${header}/** The contract's wasm, in base64. */\nexport const code: string = "${wasm.toString("base64")}";`,
  );
}

/** Rebuilds the contracts' artifacts. */
export function build() {
  mkdirSync(join(root, "artifacts"), { recursive: true });
  for (const name of CONTRACTS) writeArtifacts(name);
  recordSources(inputs);
}

/** Throws if rustfmt or clippy has a complaint. */
export function lint() {
  cargo(["fmt", "--all", "--check"], NATIVE);
  cargo(["clippy", "--locked", "--workspace", "--", "-D", "warnings"], NATIVE);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const runtime = await import("../devnet/runtime/build.mjs");
  for (const step of process.argv.includes("--lint") ? [lint, runtime.lint] : [build, runtime.build])
    await step();
}
