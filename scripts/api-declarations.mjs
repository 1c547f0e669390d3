import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SOURCE = "@crosshold/source";

const writeJson = (file, value) => writeFileSync(file, JSON.stringify(value));

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

/** The packages that can be imported, each with the source file of every entry in its `exports`. */
function libraries() {
  return readdirSync(join(ROOT, "packages")).flatMap((folder) => {
    const manifest = JSON.parse(readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8"));
    const entries = Object.entries(manifest.exports ?? {})
      .filter(([subpath]) => !subpath.endsWith(".json"))
      .map(([subpath, target]) => {
        if (!target[SOURCE]) throw new Error(`${manifest.name}: "${subpath}" has no "${SOURCE}" condition.`);
        return { subpath, source: target[SOURCE], types: target[SOURCE].replace(/\.ts$/, ".d.ts") };
      });
    return entries.length > 0 ? [{ folder, manifest, entries }] : [];
  });
}

/**
 * Fills `scratch` with a copy of the workspace that holds only declarations, so that no `dist` is read or
 * touched. Returns its entry points.
 */
export function emitDeclarations(scratch) {
  const all = libraries();
  link(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  writeJson(join(scratch, "tsconfig.json"), {
    extends: join(ROOT, "tsconfig.base.json"),
    compilerOptions: { rootDir: ROOT, outDir: scratch, customConditions: [SOURCE], noCheck: true },
    include: [],
    files: all.flatMap(({ folder, entries }) =>
      entries.map(({ source }) => join(ROOT, "packages", folder, source)),
    ),
  });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", scratch], { stdio: "inherit" });

  return all.flatMap(({ folder, manifest, entries }) => {
    const { name, dependencies, peerDependencies, devDependencies } = manifest;
    const copy = join(scratch, "packages", folder);
    const exports = Object.fromEntries(entries.map(({ subpath, types }) => [subpath, types]));
    writeJson(join(copy, "package.json"), { name, type: "module", exports });
    for (const needed of Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies })) {
      const sibling = all.find((each) => each.manifest.name === needed);
      const target = sibling
        ? join(scratch, "packages", sibling.folder)
        : join(ROOT, "packages", folder, "node_modules", needed);
      link(target, join(copy, "node_modules", needed));
    }
    return entries.map(({ subpath, types }) => ({
      specifier: name + subpath.slice(1),
      slug: folder + subpath.slice(1).replaceAll("/", "."),
      packageFolder: copy,
      file: join(copy, types),
    }));
  });
}
