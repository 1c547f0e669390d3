// Compiled contracts are committed, so that users need no compiler. A build records what it was made
// from and what it made, and a test can then tell, without the compiler, that the two still belong together.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const RECORD = "artifacts/sources.json";

/** A Windows checkout may have changed a text file's line ends. A file with a zero byte is not text. */
function hashFile(file) {
  const bytes = readFileSync(file);
  const content = bytes.includes(0) ? bytes : bytes.toString("utf8").replaceAll("\r\n", "\n");
  return createHash("sha256").update(content).digest("hex");
}

function* filesAt(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (stats?.isFile()) yield path;
  if (!stats?.isDirectory()) return;
  for (const name of readdirSync(join(root, path))) {
    if (!name.startsWith(".")) yield* filesAt(root, `${path}/${name}`);
  }
}

function describe({ root, sources, tools = {} }) {
  const files = [...sources, "artifacts"].flatMap((path) => [...filesAt(root, path)]);
  const hashes = files.filter((file) => file !== RECORD).map((file) => [file, hashFile(join(root, file))]);
  return { tools, sha256: Object.fromEntries(hashes.sort(([a], [b]) => (a < b ? -1 : 1))) };
}

/**
 * @typedef {object} Build
 * @property {string} root The contract's folder, which holds `artifacts`.
 * @property {string[]} sources The files and folders that the artifacts are made from, relative to `root`.
 * @property {Record<string, string>} [tools] Versions that change the output, where a test can know them.
 */

/**
 * Writes `artifacts/sources.json`. Call it once the artifacts are written.
 * @param {Build} build
 */
export function recordSources(build) {
  const missing = build.sources.find((path) => !existsSync(join(build.root, path)));
  if (missing) throw new Error(`${missing} is listed as a source, but does not exist.`);
  writeFileSync(join(build.root, RECORD), `${JSON.stringify(describe(build), null, 2)}\n`);
}

/**
 * The sources, artifacts and tools that were changed, added or removed since the build. Empty if it is fresh.
 * @param {Build} build
 * @returns {string[]}
 */
export function staleSources(build) {
  const file = join(build.root, RECORD);
  if (!existsSync(file)) return [RECORD];
  const flatten = ({ tools, sha256 }) => ({ ...tools, ...sha256 });
  const [recorded, present] = [JSON.parse(readFileSync(file, "utf8")), describe(build)].map(flatten);
  return Object.keys({ ...recorded, ...present }).filter((name) => recorded[name] !== present[name]);
}
