import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The published packages, by name. */
export const PACKAGES = new Map(
  readdirSync(join(ROOT, "packages")).map((folder) => {
    const path = join(ROOT, "packages", folder);
    const manifest = readManifest(path);
    return [manifest.name, { folder, path, manifest }];
  }),
);

/** The named packages and those of ours that they need, each after its dependencies. */
export function withDependencies(names) {
  const needs = (name) => {
    const { dependencies, peerDependencies } = PACKAGES.get(name).manifest;
    const ours = Object.keys({ ...dependencies, ...peerDependencies }).filter((each) => PACKAGES.has(each));
    return [...ours.flatMap(needs), name];
  };
  return [...new Set([...names].flatMap(needs))].map((name) => PACKAGES.get(name));
}

/** What an install from git holds. */
export const COMMAND_PACKAGES = withDependencies(["@crosshold/cli"]);
