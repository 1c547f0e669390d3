// Runs cargo for the contracts and the devnet runtime. The toolchain is Debian's, because it can build the
// standard library for wasm with no download from rustup. Builds are cached outside the checkout.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Each Debian package, and a file that shows that it is installed. */
const PACKAGES = {
  "rustc-web": "/usr/share/doc/rustc-web",
  "cargo-web": "/usr/share/doc/cargo-web",
  "rust-web-src": "/usr/lib/rustlib/src/rust",
  "rust-web-clippy": "/usr/bin/cargo-clippy",
  "rustfmt-web": "/usr/bin/cargo-fmt",
  "lld-22": "/usr/bin/wasm-ld-22",
  binaryen: "/usr/bin/wasm-opt",
  wabt: "/usr/bin/wasm2wat",
};

/** Where slow builds are kept between checkouts. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "crosshold");

/** Installs whatever is missing. It needs Debian 12, and root or sudo. */
function installRust() {
  const missing = Object.keys(PACKAGES).filter((name) => !existsSync(PACKAGES[name]));
  if (missing.length === 0) return;
  if (!existsSync("/usr/bin/apt-get")) throw new Error(`This build needs Debian 12's ${missing.join(", ")}.`);
  const [command, ...prefix] = process.getuid() === 0 ? ["apt-get"] : ["sudo", "apt-get"];
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  execFileSync(command, [...prefix, "update", "-qq"], options);
  execFileSync(command, [...prefix, "install", "-y", "-qq", ...missing], options);
}

/** The folder that the build named `cache` writes to. */
export const targetOf = (cache) => join(CACHE, "cargo", cache);

/**
 * Runs cargo in `cwd`, and returns what it printed if `capture` is set.
 * `wasmFlags` are rustc's flags for a wasm build, to which it adds those that keep paths out of the artifact.
 */
export function cargo(args, { cwd, cache, wasmFlags, capture = false }) {
  installRust();
  const cargoHome = process.env.CARGO_HOME || join(homedir(), ".cargo");
  const remaps = [`--remap-path-prefix=${cargoHome}=/cargo`, "--remap-path-prefix=/usr=/rust"];
  return execFileSync("/usr/bin/cargo", args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 64 * 1024 * 1024,
    stdio: ["ignore", capture ? "pipe" : "inherit", "inherit"],
    env: {
      ...process.env,
      PATH: `/usr/bin:${process.env.PATH}`,
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: wasmFlags ? [...wasmFlags, ...remaps].join(" ") : "",
      CARGO_TARGET_DIR: targetOf(cache),
      CARGO_TARGET_WASM32V1_NONE_LINKER: "wasm-ld-22",
    },
  });
}
