import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import Slugger from "github-slugger";
import { toString as textOf } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { lineOf, type Page, parsePage, ROOT, read } from "./pages.js";

/** The relative links and images that lead nowhere, in the repository or in a package's tarball. */
export function checkLinks(pages: readonly Page[]): string[] {
  const faults: string[] = [];
  for (const page of pages) {
    visit(page.tree, (node) => {
      if (!("url" in node) || /^[a-z]+:/i.test(node.url)) return;
      const fault = faultOf(page, node.url);
      if (fault) faults.push(`${page.path}:${lineOf(node)}: ${node.url} ${fault}.`);
    });
  }
  return faults;
}

function faultOf(page: Page, url: string): string | undefined {
  const [file, anchor] = decodeURI(url).split("#");
  const target = file ? posix.join(posix.dirname(page.path), file) : page.path;
  if (!existsSync(join(ROOT, target))) return "does not exist";
  if (file && !shipsWith(page, target)) return "is not in the package's tarball";
  if (anchor === undefined || !target.endsWith(".md")) return undefined;
  return anchorsOf(file ? parsePage(target) : page).includes(anchor) ? undefined : "names no heading";
}

function shipsWith(page: Page, target: string): boolean {
  if (!page.path.startsWith("packages/")) return true;
  const home = posix.dirname(page.path);
  const { files }: { files: string[] } = JSON.parse(read(`${home}/package.json`));
  return files.some((shipped) => `${target}/`.startsWith(`${home}/${shipped}/`));
}

function anchorsOf({ tree }: Page): string[] {
  const slugger = new Slugger();
  const anchors: string[] = [];
  visit(tree, "heading", (heading) => void anchors.push(slugger.slug(textOf(heading))));
  return anchors;
}
