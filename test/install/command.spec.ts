import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { PACKAGES, ROOT } from "../../scripts/pack/workspace.mjs";
import { emptyProject, tarball } from "./user.js";

/** A repository whose one commit is the checkout as it stands, so that uncommitted work is tested too. */
async function repository() {
  const { path, run } = emptyProject("repository");
  const git = (...args) => run("git", `--git-dir=${join(path, ".git")}`, `--work-tree=${ROOT}`, ...args);
  await run("git", "init");
  await git("add", "--all");
  await git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=",
    "commit",
    "--no-gpg-sign",
    "--no-verify",
    "-m",
    "Snapshot",
  );
  return [`git+${pathToFileURL(path)}`];
}

describe.concurrent.each([
  ["tarballs", () => [...PACKAGES.keys()].map(tarball)],
  ["git", repository],
])("crosshold, installed from %s", (source, specs) => {
  const project = emptyProject(`from-${source}`);
  const crosshold = (...args) => project.run(join(project.path, "node_modules/.bin/crosshold"), ...args);
  beforeAll(async () => {
    await project.install(...(await specs()));
  });

  test.sequential("leaves no dependency unmet", async () => {
    expect(JSON.parse(await project.run("npm", "ls", "--all", "--json")).problems).toBeUndefined();
  });

  test.sequential("knows its version", async () => {
    expect((await crosshold("--version")).trim()).toBe(PACKAGES.get("@crosshold/cli").manifest.version);
  });

  test.sequential.each(["evm", "xrpl", "ink", "cosmwasm"])("runs the demo on %s", async (chain) => {
    expect(JSON.parse(await crosshold("demo", "--chain", chain, "--json")).state).toBe("completed");
  });

  test.sequential("runs a swap", async () => {
    expect(JSON.parse(await crosshold("demo", "--swap", "evm:xrpl", "--json")).state).toBe("completed");
  });
});
