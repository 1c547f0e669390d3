import { readdirSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeTarballs } from "./pack/tarballs.mjs";

function readFolder() {
  const { out } = parseArgs({ options: { out: { type: "string" } } }).values;
  if (!out) throw new Error("Name a folder for the tarballs.");
  // pnpm runs scripts from the repository's root; the path is relative to where it was typed.
  const folder = resolve(process.env.INIT_CWD ?? ".", out);
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new Error(`${folder} is not a folder.`);
  return folder;
}

let folder;
try {
  folder = readFolder();
} catch (error) {
  console.error(`${error.message}\nUsage: pnpm pack:all --out DIR`);
  process.exit(2);
}

const tarballs = (await writeTarballs(folder)).map(({ file }) => file);
console.log(tarballs.join("\n"));

const written = tarballs.map((file) => basename(file));
const others = readdirSync(folder).filter((file) => file.endsWith(".tgz") && !written.includes(file));
if (others.length > 0) console.error(`The folder also holds ${others.join(", ")}, which *.tgz will match.`);
