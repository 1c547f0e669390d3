import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { openStore } from "../src/store/index.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Creating a database takes seconds, so one is kept for as long as what makes it is unchanged.
const CACHE = path("../node_modules/.cache");
const SOURCES = ["../src/store/schema.ts", "../node_modules/@electric-sql/pglite/package.json"];
const version = createHash("sha256")
  .update(SOURCES.map((file) => readFileSync(path(file))).join())
  .digest("hex");
const TEMPLATE = join(CACHE, `store-${version.slice(0, 16)}`);

async function createTemplate() {
  if (existsSync(TEMPLATE)) return;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  try {
    await (await openStore(draft)).close();
    renameSync(draft, TEMPLATE);
  } catch (error) {
    rmSync(draft, { recursive: true });
    // Another test process may have finished first.
    if (!existsSync(TEMPLATE)) throw error;
  }
}

let template: Promise<void> | undefined;
const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A fresh folder that holds a ready, empty store. It is removed when the test file ends. */
export async function emptyStore() {
  template ??= createTemplate();
  await template;
  const folder = mkdtempSync(join(tmpdir(), "crosshold-store-"));
  folders.push(folder);
  cpSync(TEMPLATE, folder, { recursive: true });
  return folder;
}
