import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { modified, publish, sourcesIn } from "./dist-files.mjs";

const CORE = fileURLToPath(new URL("../packages/core", import.meta.url));
const [MANIFEST, SOURCE] = ["package.json", "src"].map((name) => join(CORE, name));
const CHUNKS = "chunks";
/** esbuild imports some chunks only for their side effects. Core has none, so an app's bundler would warn. */
const BARE_IMPORT = /^import "\.[^"]+";\n/gm;

/** Every file that a map of exports or imports can lead to. */
function entriesOf(map, folder) {
  const source = map["@crosshold/source"];
  if (!source) return Object.values(map).flatMap((each) => entriesOf(each, folder));
  return [{ source: join(CORE, source), output: join(folder, map.default) }];
}

/**
 * Node spends longer finding and linking core's many small files than running them, so core ships as a few.
 * What its entries share goes into chunks, which leaves one copy of each class. Dependencies and `#imports`
 * stay outside, for whoever loads core to resolve.
 */
export async function bundleCore(folder = CORE) {
  const began = new Date();
  const outdir = join(folder, "dist/src");
  const { exports, imports } = JSON.parse(readFileSync(MANIFEST, "utf8"));
  const entries = entriesOf({ ...exports, ...imports }, folder);
  const outputs = entries.map(({ output }) => output);
  const inputs = [MANIFEST, ...sourcesIn(SOURCE).map((file) => join(SOURCE, file))];
  const fresh = Math.max(...inputs.map(modified)) < Math.min(...outputs.map(modified));
  if (fresh && modified(join(outdir, CHUNKS))) return;

  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    absWorkingDir: CORE,
    entryPoints: entries.map(({ source }) => source),
    outbase: SOURCE,
    outdir,
    chunkNames: `${CHUNKS}/[hash]`,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2023",
    packages: "external",
    external: Object.keys(imports),
    write: false,
  });
  // Chunks first, so that no entry names one that is missing. Old ones stay, for commands that are running.
  const isEntry = ({ path }) => Number(outputs.includes(path));
  for (const { path, text } of outputFiles.sort((a, b) => isEntry(a) - isEntry(b))) {
    publish(path, text.replace(BARE_IMPORT, ""), began);
  }
}
