import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { npm } from "./npm.mjs";
import { stage, withScratch } from "./stage.mjs";
import { PACKAGES, withDependencies } from "./workspace.mjs";

/** Writes every package's tarball into a folder, and lists them, each after its dependencies. */
export function writeTarballs(out) {
  mkdirSync(out, { recursive: true });
  return withScratch(async (scratch) => {
    const staged = await stage(withDependencies(PACKAGES.keys()), scratch, { declarations: true });
    const packed = npm(["pack", "--json", "--pack-destination", out, ...staged], { cwd: scratch });
    return Object.values(JSON.parse(packed)).map(({ id, filename }) => ({ id, file: join(out, filename) }));
  });
}
