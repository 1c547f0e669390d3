import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "crosshold-bench");

/** One version of a package, and the SHA-512 of its tarball in base64. */
export interface Pin {
  readonly name: string;
  readonly version: string;
  readonly sha512: string;
}

/** A file of an npm package, as text. The package is neither installed nor run. */
export async function fileOf({ name, version, sha512 }: Pin, path: string): Promise<string> {
  const tarball = join(CACHE, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  if (!existsSync(tarball)) await download(`${name}@${version}`, tarball);
  const digest = createHash("sha512").update(await readFile(tarball));
  if (digest.digest("base64") !== sha512) {
    throw new Error(`${tarball} is not the pinned ${name}@${version}. Delete it, and run again.`);
  }
  return (await run("tar", ["-xzOf", tarball, `package/${path}`], { maxBuffer: 2 ** 24 })).stdout;
}

async function download(spec: string, tarball: string): Promise<void> {
  await mkdir(CACHE, { recursive: true });
  const cwd = await mkdtemp(join(CACHE, "draft-"));
  try {
    const args = ["pack", spec, "--ignore-scripts", "--loglevel=error"];
    const { stdout } = await run("npm", args, { cwd, timeout: 120_000 });
    await rename(join(cwd, stdout.trim()), tarball);
  } finally {
    await rm(cwd, { recursive: true });
  }
}
