import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The page's files by URL path, in memory. Each adapter is a chunk of its own, and nothing is polyfilled. */
export async function bundle(): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("../page", import.meta.url)),
    entryPoints: ["index.html", "icon.svg", "main.tsx", "style.css"],
    loader: { ".html": "copy", ".svg": "copy" },
    jsx: "automatic",
    jsxImportSource: "preact",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    outdir: "out",
    write: false,
  });
  return new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
}
