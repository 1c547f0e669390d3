import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = fileURLToPath(new URL("../packages", import.meta.url));
const SOURCE_FOLDERS = ["src", "devnet", "contract/artifacts"];

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function* staleFiles() {
  for (const name of readdirSync(PACKAGES)) {
    for (const folder of SOURCE_FOLDERS) {
      const root = join(PACKAGES, name, folder);
      if (!existsSync(root)) continue;
      for (const file of readdirSync(root, { recursive: true })) {
        if (!file.endsWith(".ts") || /\.(test|d)\.ts$/.test(file)) continue;
        const source = join(root, file);
        const output = join(PACKAGES, name, "dist", folder, file.replace(/ts$/, "js"));
        if (modified(source) >= modified(output)) yield { source, output };
      }
    }
  }
}

/** Writes each package's JavaScript to its `dist`. Cheap enough to run before every command. */
export async function compile() {
  const stale = [...staleFiles()];
  if (stale.length === 0) return;
  const { transform } = await import("esbuild");
  await Promise.all(
    stale.map(async ({ source, output }) => {
      const options = { loader: "ts", target: "es2023", sourcefile: source };
      const { code } = await transform(readFileSync(source, "utf8"), options);
      // Renamed into place, so that a command running beside this one never reads half a file.
      const draft = `${output}.${process.pid}`;
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(draft, code);
      renameSync(draft, output);
    }),
  );
}
