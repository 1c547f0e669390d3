import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { type Block, blocksOf, type Page, ROOT } from "./pages.js";
import { inProject } from "./project.js";

export const SCRIPT = /^(ts|typescript|js|javascript)$/;

const OPT_OUT = /@ts-(ignore|expect-error|nocheck)|(:|<|\bas)\s*any\b(?! \w)/;

/**
 * Type-checks each snippet as a module of its own, against the packages' source, and returns the faults.
 * A snippet may use the names in `given/names.ts`, and its relative imports start from its page.
 */
export function checkSnippets(pages: readonly Page[]): Promise<string[]> {
  const snippets = blocksOf(pages, SCRIPT);
  return inProject(async (folder) => {
    const files = snippets.map(({ path, line, text }) => {
      const file = join(folder, `${path}.${line}.mts`);
      mkdirSync(dirname(file), { recursive: true });
      // The padding keeps each line at its number in the page.
      writeFileSync(file, "\n".repeat(line) + text);
      return file;
    });
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(tsconfig(folder, files)));
    return [...snippets.flatMap(optOuts), ...compile(folder)];
  });
}

const tsconfig = (folder: string, files: string[]) => ({
  extends: join(ROOT, "tsconfig.json"),
  compilerOptions: { declaration: false, rootDir: parse(ROOT).root, rootDirs: [folder, ROOT] },
  files: [...files, join(ROOT, "scripts/docs/given/names.ts")],
  include: [join(ROOT, "packages/*/src/**/*.d.ts"), join(ROOT, "packages/*/devnet/**/*.d.ts")],
});

function compile(folder: string): string[] {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status === 0) return [];
  return `${stdout}${stderr}`
    .trim()
    .split(/\n(?=\S)/)
    .map((fault) => fault.replace(/^(.+\.md)\.\d+\.mts\((\d+),\d+\): error/, "$1:$2:"));
}

function optOuts({ path, line, text }: Block): string[] {
  return text
    .split("\n")
    .flatMap((code, index) =>
      OPT_OUT.test(code) ? `${path}:${line + index + 1}: This evades the check.` : [],
    );
}
