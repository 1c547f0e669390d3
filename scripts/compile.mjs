import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleCore } from "./bundle-core.mjs";
import { modified, publish, sourcesIn } from "./dist-files.mjs";

const PACKAGES = fileURLToPath(new URL("../packages", import.meta.url));
const SOURCE_FOLDERS = ["src", "devnet", "contract/artifacts"];

function* staleFiles(into) {
  for (const name of readdirSync(PACKAGES).filter((each) => each !== "core")) {
    for (const folder of SOURCE_FOLDERS) {
      const root = join(PACKAGES, name, folder);
      for (const file of sourcesIn(root)) {
        const source = join(root, file);
        const output = join(into, name, "dist", folder, file.replace(/ts$/, "js"));
        if (modified(source) >= modified(output)) yield { source, output };
      }
    }
  }
}

async function compileFile({ source, output }) {
  const { transform } = await import("esbuild");
  const began = new Date();
  const options = { loader: "ts", target: "es2023", sourcefile: source };
  const { code } = await transform(readFileSync(source, "utf8"), options);
  publish(output, code, began);
}

/** Writes each package's JavaScript to `NAME/dist` under a folder. */
export async function compileInto(folder) {
  await Promise.all([bundleCore(join(folder, "core")), ...Array.from(staleFiles(folder), compileFile)]);
}

/** Brings the checkout's own `dist` folders up to date. Cheap enough to run before every command. */
export const compile = () => compileInto(PACKAGES);
