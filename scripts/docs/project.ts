import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathsIn, ROOT, read } from "./pages.js";

/** Lends `use` an empty project, in which every package and each of their dependencies can be imported. */
export async function inProject<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "crosshold-docs-")));
  const link = (name: string, target: string) => {
    const path = join(folder, "node_modules", name);
    if (existsSync(path) || !existsSync(target)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  };
  try {
    const manifests = [...pathsIn("packages", "package.json"), ...pathsIn("examples", "package.json")];
    for (const path of [...manifests, "package.json"]) {
      const { name, dependencies, devDependencies } = JSON.parse(read(path));
      const home = join(ROOT, dirname(path));
      if (path.startsWith("packages/")) link(name, home);
      for (const dependency of Object.keys({ ...dependencies, ...devDependencies }))
        link(dependency, join(home, "node_modules", dependency));
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
