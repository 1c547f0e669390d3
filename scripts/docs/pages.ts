import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { visit } from "unist-util-visit";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** A Markdown file, by its path from the repository's root. */
export interface Page {
  readonly path: string;
  readonly tree: Root;
}

/** A fenced block, with the line of its opening fence. */
export interface Block {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

export const lineOf = (node: Nodes) => node.position?.start.line ?? 0;

export const parsePage = (path: string, text = read(path)): Page => ({ path, tree: fromMarkdown(text) });

/** The paths of a folder's entries, or of the `file` in each of them that has one. */
export function pathsIn(folder: string, file?: string): string[] {
  return readdirSync(join(ROOT, folder))
    .map((name) => (file ? `${folder}/${name}/${file}` : `${folder}/${name}`))
    .filter((path) => existsSync(join(ROOT, path)));
}

/** Every page that a user reads. */
export function readManual(): Page[] {
  return [
    "README.md",
    ...pathsIn("docs").filter((path) => path.endsWith(".md")),
    ...pathsIn("packages", "README.md"),
    ...pathsIn("examples", "README.md"),
  ].map((path) => parsePage(path));
}

export function blocksOf(pages: readonly Page[], language: RegExp): Block[] {
  const blocks: Block[] = [];
  for (const { path, tree } of pages) {
    visit(tree, "code", (code) => {
      if (language.test(code.lang ?? "")) blocks.push({ path, line: lineOf(code), text: code.value });
    });
  }
  return blocks;
}
