// Publishes the tarballs that `pack:all` writes, and tags the commit. After a failure, run it again.
import { execFileSync, execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { npm } from "./pack/npm.mjs";
import { withScratch } from "./pack/stage.mjs";
import { writeTarballs } from "./pack/tarballs.mjs";
import { ROOT } from "./pack/workspace.mjs";

const { "dry-run": dryRun } = parseArgs({ options: { "dry-run": { type: "boolean" } } }).values;

function refuse(reason) {
  console.error(reason);
  process.exit(1);
}

function isPublished(id) {
  try {
    return npm(["view", id, "version"], { stdio: "pipe" }).trim() !== "";
  } catch (error) {
    if (error.stderr?.includes("E404")) return false;
    throw error;
  }
}

if (readdirSync(join(ROOT, ".changeset")).some((file) => file.endsWith(".md") && file !== "README.md")) {
  refuse("Changesets are waiting. Run pnpm release:version, and commit the result.");
}
if (execFileSync("git", ["status", "--porcelain"], { cwd: ROOT }).length > 0) {
  refuse("The checkout has changes that the tags would not hold. Commit them first.");
}

await withScratch(async (cwd) => {
  for (const { id, file } of await writeTarballs(cwd)) {
    if (dryRun) console.log(`Would publish ${id}.`);
    else if (isPublished(id)) console.log(`${id} is already published.`);
    else npm(["publish", file], { cwd, stdio: "inherit" });
  }
});
if (!dryRun) execSync("changeset tag", { cwd: ROOT, stdio: "inherit" });
