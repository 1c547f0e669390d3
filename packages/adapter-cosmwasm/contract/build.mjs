// Compiles the contracts into `artifacts`: `pnpm build:contract`. Given names, it builds only those, and does
// not record the artifacts as fresh. With `--lint` it checks the source instead: `pnpm lint`.
//
// Each contract is a library crate named as its artifacts are, with no `crate-type`, and has a binary,
// `src/bin/schema.rs`, that prints its JSON schema.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cargo, targetOf } from "../../../scripts/rust.mjs";
import { recordSources } from "../../../scripts/source-hashes.mjs";

const root = fileURLToPath(new URL(".", import.meta.url));

/** What the artifacts are made from. */
export const inputs = {
  root,
  sources: ["build.mjs", "Cargo.toml", "Cargo.lock", "escrow", "plasma", "fixtures"],
};

const CONTRACTS = ["escrow", "plasma", "cw20", "cw721"];
const NATIVE = { cwd: root, cache: "cosmwasm-contract-native" };
const WASM = {
  cwd: root,
  cache: "cosmwasm-contract",
  // wasmvm 1.5 refuses the later wasm features that Rust turns on, even in its prebuilt standard library.
  wasmFlags: ["-Ctarget-cpu=mvp", "-Clink-arg=--allow-undefined"],
};
const TARGET = "wasm32-unknown-unknown";

function compile(name) {
  const target = ["--target", TARGET, "-Zbuild-std=std,panic_abort"];
  cargo(["rustc", "--locked", "--release", "-p", name, "--lib", "--crate-type", "cdylib", ...target], WASM);
  const file = (suffix) => join(targetOf(WASM.cache), TARGET, "release", `${name}${suffix}`);
  const shrink = ["-Os", "--mvp-features", "--strip-debug", "--strip-producers"];
  execFileSync("/usr/bin/wasm-opt", [...shrink, file(".wasm"), "-o", file(".min.wasm")]);
  return readFileSync(file(".min.wasm"));
}

function writeArtifacts(name) {
  const write = (suffix, content) => writeFileSync(join(root, "artifacts", `${name}${suffix}`), content);
  const header = "// Written by `pnpm build:contract`. Do not edit.\n\n";
  const wasm = compile(name);
  const checksum = createHash("sha256").update(wasm).digest("hex");
  write(".wasm", wasm);
  write(
    "-code.ts",
    `${header}/** The contract's wasm, in base64. */\nexport const code: string = "${wasm.toString("base64")}";\n`,
  );
  write(
    ".ts",
    `${header}/** The SHA-256 of the contract's wasm, by which a chain knows the code. */\nexport const checksum: string = "${checksum}";\n`,
  );
  const printSchema = ["run", "--locked", "-p", name, "--bin", "schema"];
  write(".schema.json", cargo(printSchema, { ...NATIVE, capture: true }));
}

/** Rebuilds the artifacts of the named contracts, or else of all. */
export function build(names = []) {
  const unknown = names.find((name) => !CONTRACTS.includes(name));
  if (unknown) throw new Error(`There is no contract "${unknown}". Choose from ${CONTRACTS.join(", ")}.`);
  mkdirSync(join(root, "artifacts"), { recursive: true });
  const chosen = CONTRACTS.filter((name) => names.length === 0 || names.includes(name));
  for (const name of chosen) writeArtifacts(name);
  if (chosen.length === CONTRACTS.length) recordSources(inputs);
}

/** Throws if rustfmt or clippy has a complaint. */
export function lint() {
  cargo(["fmt", "--all", "--check"], NATIVE);
  cargo(["clippy", "--locked", "--workspace", "--", "-D", "warnings"], NATIVE);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv.includes("--lint")) lint();
  else build(process.argv.slice(2));
}
