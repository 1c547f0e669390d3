import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { entriesOf } from "../../scripts/pack/manifest.mjs";
import { PACKAGES, ROOT, readManifest } from "../../scripts/pack/workspace.mjs";
import { emptyProject, tarball } from "./user.js";

const tool = (name) => join(ROOT, "node_modules/.bin", name);

describe.each([...PACKAGES])("the tarball of %s", (name, { folder, manifest }) => {
  const { path, run } = emptyProject(`unpacked-${folder}`);
  const root = join(path, "package");
  let files;
  beforeAll(async () => {
    await run("tar", "-xzf", tarball(name));
    files = (await run("tar", "-tzf", tarball(name)))
      .trim()
      .replace(/^package\//gm, "")
      .split("\n");
  });

  test("holds its licence, its README and every file that its manifest names", () => {
    const entries = entriesOf(readManifest(root)).map((file) => file.slice("./".length));
    expect(files).toEqual(expect.arrayContaining(["LICENSE", "README.md", ...entries]));
  });

  test("holds no tests or sources, and names nothing of this workspace or machine", () => {
    expect(files.filter((file) => /\.(test|spec)\.|(^|\/)test\/|(?<!\.d)\.ts$/.test(file))).toEqual([]);
    const traces = [
      "@crosshold/source",
      '"workspace:',
      ROOT,
      join(tmpdir(), "crosshold-"),
      "node_modules/.pnpm",
    ];
    const found = files.flatMap((file) => {
      const text = readFileSync(join(root, file), "utf8");
      return traces.filter((trace) => text.includes(trace)).map((trace) => `${file}: ${trace}`);
    });
    expect(found).toEqual([]);
  });

  test("passes publint", async () => {
    expect(await run(tool("publint"), "run", tarball(name), "--strict")).toContain("All good");
  });

  // attw calls a package with nothing to import untyped, and lets it pass.
  test("passes attw", async () => {
    const report = await run(tool("attw"), tarball(name), "--profile", "esm-only", "--no-definitely-typed");
    expect(report.includes("does not contain types")).toBe(!manifest.exports);
  });
});
