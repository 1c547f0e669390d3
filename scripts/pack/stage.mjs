import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileInto } from "../compile.mjs";
import { entriesOf, publishedManifest } from "./manifest.mjs";
import { reachable } from "./reachable.mjs";
import { ROOT } from "./workspace.mjs";

/** Runs `work` with a folder that lasts as long as it does. */
export async function withScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "crosshold-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Builds packages afresh, and lays each out as it is installed, in a folder of its name under `into`.
 * The checkout's `dist` folders are neither read nor written.
 */
export function stage(packages, into, { declarations }) {
  return withScratch(async (scratch) => {
    await compileInto(scratch);
    if (declarations) declare(packages, scratch);
    return packages.map(({ folder, path, manifest }) => {
      const [built, staged] = [join(scratch, folder), join(into, manifest.name)];
      const published = publishedManifest(manifest, { declarations });
      const copy = (from, file) => cpSync(join(from, file), join(staged, file), { recursive: true });

      const entries = entriesOf(published).filter((file) => file.startsWith("./dist/"));
      for (const file of reachable(built, entries)) copy(built, file);
      for (const file of ["README.md", ...manifest.files]) if (file !== "dist") copy(path, file);
      if (existsSync(join(path, "CHANGELOG.md"))) {
        copy(path, "CHANGELOG.md");
        published.files = [...manifest.files, "CHANGELOG.md"];
      }
      copy(ROOT, "LICENSE");
      writeFileSync(join(staged, "package.json"), `${JSON.stringify(published, null, 2)}\n`);
      return staged;
    });
  });
}

/** Writes declarations beside the JavaScript. One program for all packages reads the SDKs' types once. */
function declare(packages, scratch) {
  const types = join(scratch, "types");
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const project = join(ROOT, "scripts/pack/tsconfig.json");
  execFileSync(process.execPath, [tsc, "--project", project, "--outDir", types], { stdio: "inherit" });
  for (const { folder } of packages) {
    cpSync(join(types, folder), join(scratch, folder, "dist"), { recursive: true });
  }
}
