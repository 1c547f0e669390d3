import { existsSync, mkdirSync, readdirSync, renameSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The TypeScript files under a folder that are shipped, relative to it. */
export function sourcesIn(folder) {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return files.filter((file) => file.endsWith(".ts") && !/\.(test|d)\.ts$/.test(file));
}

/**
 * Renames the file into place, so that a command running beside this one never reads half of it. It is dated
 * from before its sources were read, so that an edit made meanwhile leaves it stale.
 */
export function publish(output, code, began) {
  const draft = `${output}.${process.pid}`;
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(draft, code);
  utimesSync(draft, began, began);
  renameSync(draft, output);
}
