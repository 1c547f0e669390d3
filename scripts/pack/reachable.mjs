import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** The compilers write every import in this form. */
const RELATIVE_IMPORT = /(?<!^\s*(?:\*|\/\/).*)\b(?:from |import ?\(?)["'](\.\.?\/[^"']+)\.js["']/gm;

/** The entries, and the files that they import in turn. Code leads to code, and declarations to declarations. */
export function reachable(folder, entries) {
  const files = new Set(entries.map((entry) => posix.normalize(entry)));
  for (const file of files) {
    const ending = file.endsWith(".d.ts") ? ".d.ts" : ".js";
    for (const [, path] of readFileSync(join(folder, file), "utf8").matchAll(RELATIVE_IMPORT)) {
      const imported = posix.join(posix.dirname(file), path + ending);
      if (!imported.startsWith("dist/") || !existsSync(join(folder, imported))) {
        throw new Error(
          `${join(folder, file)} imports ${path}.js, which is not a built file of its package.`,
        );
      }
      files.add(imported);
    }
  }
  return files;
}
