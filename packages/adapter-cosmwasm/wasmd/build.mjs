// Builds wasmd from its Go module, and the signer against the same CometBFT. Both are cached outside the checkout.
//   node build.mjs [VERSION]   builds, and prints where
//   node build.mjs --lint      checks the signer with gofmt and go vet
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CACHE } from "../../../scripts/rust.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));

/** Each version, and the name of the `.mod` and `.sum` files that pin it. */
const MODULES = { "v0.45.0": "go", "v0.70.4": "v0.70.4" };

export const DEFAULT_VERSION = "v0.45.0";

/** Builds what is not yet in the cache, and returns the paths of both programs. */
export function build(version) {
  if (!Object.hasOwn(MODULES, version)) {
    throw new Error(`CROSSHOLD_WASMD must be ${Object.keys(MODULES).join(" or ")}, not "${version}".`);
  }
  const pins = [`${MODULES[version]}.mod`, `${MODULES[version]}.sum`];
  const sources = readdirSync(join(here, "signer")).map((file) => join("signer", file));
  const wasmd = join(folderFor(version, pins), "wasmd");
  const signer = join(folderFor(version, [...pins, ...sources]), "signer");
  const compile = (path, target) => {
    console.error(`Building ${target} for wasmd ${version}.`);
    const partial = `${path}.${process.pid}`;
    run("go", ["build", "-buildvcs=false", `-modfile=${pins[0]}`, "-o", partial, target]);
    renameSync(partial, path);
  };
  if (!starts(wasmd)) compile(wasmd, "github.com/CosmWasm/wasmd/cmd/wasmd");
  if (!existsSync(signer)) compile(signer, "./signer");
  return { wasmd, signer };
}

/** wasmd loads libwasmvm from Go's module cache, so a binary that is there may no longer run. */
function starts(wasmd) {
  // It writes to HOME whatever it is asked.
  return spawnSync(wasmd, ["version"], { env: { HOME: join(wasmd, "..") } }).status === 0;
}

function folderFor(version, files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(join(here, file)));
  const folder = join(CACHE, "wasmd", version, hash.digest("hex").slice(0, 16));
  mkdirSync(folder, { recursive: true });
  return folder;
}

function run(tool, args) {
  // Go's installer puts it here, and leaves the PATH to the user.
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/local/go/bin`, GOTOOLCHAIN: "local" };
  try {
    return execFileSync(tool, args, {
      cwd: here,
      env,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    });
  } catch (cause) {
    if (cause.code !== "ENOENT") throw cause;
    throw new Error("Building wasmd needs Go 1.26 or later, and a C compiler.", { cause });
  }
}

function lint() {
  const changes = run("gofmt", ["-d", "signer"]);
  if (changes) throw new Error(`Run gofmt -w on the signer:\n${changes}`);
  run("go", ["vet", "./signer"]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv[2] === "--lint") lint();
  else console.log(build(process.argv[2] ?? DEFAULT_VERSION).wasmd);
}
