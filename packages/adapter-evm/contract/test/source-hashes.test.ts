import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { recordSources, staleSources } from "../../../../scripts/source-hashes.mjs";

function recorded() {
  const root = mkdtempSync(join(tmpdir(), "source-hashes-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path, content) => writeFileSync(join(root, path), content);
  for (const folder of ["src", "artifacts"]) mkdirSync(join(root, folder));
  write("src/a", "one\ntwo\n");
  write("artifacts/code", Buffer.from([0, 0xfe]));
  const build = { root, sources: ["src"], tools: { compiler: "1" } };
  recordSources(build);
  return { build, write };
}

test.each([
  ["a changed source", "src/a", "other"],
  ["a new source", "src/b", ""],
  ["a changed artifact", "artifacts/code", Buffer.from([0, 0xff])],
])("%s is stale", (_, path, content) => {
  const { build, write } = recorded();
  write(path, content);
  expect(staleSources(build)).toEqual([path]);
});

test("a removed source and another compiler are stale", () => {
  const { build } = recorded();
  rmSync(join(build.root, "src/a"));
  expect(staleSources({ ...build, tools: { compiler: "2" } })).toEqual(["compiler", "src/a"]);
});

test("Windows line ends are not a change", () => {
  const { build, write } = recorded();
  write("src/a", "one\r\ntwo\r\n");
  expect(staleSources(build)).toEqual([]);
});
