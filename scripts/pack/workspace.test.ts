import { expect, test } from "vitest";
import { COMMAND_PACKAGES, PACKAGES, ROOT, readManifest } from "./workspace.mjs";

const root = readManifest(ROOT);

test("the root's dependencies, which an install from git gets, are those of the command's packages", () => {
  const wanted = COMMAND_PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies))
    .filter(([name]) => !PACKAGES.has(name))
    .map((pair) => pair.join("@"));
  const listed = Object.entries(root.dependencies).map((pair) => pair.join("@"));
  expect(listed.sort()).toEqual([...new Set(wanted)].sort());
});

test("the root asks for nothing in a way that only pnpm understands", () => {
  const ranges = Object.values({ ...root.dependencies, ...root.devDependencies });
  expect(ranges.filter((range) => /^(workspace|catalog|link):/.test(range))).toEqual([]);
});
