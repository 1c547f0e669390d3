import { expect, test } from "vitest";
import { staleSources } from "../../../../scripts/source-hashes.mjs";
import { build, compile } from "../build.mjs";

test("the artifacts are those of the present sources", () => {
  expect(staleSources(build), "Run `pnpm build:contract` in packages/adapter-evm").toEqual([]);
});

test("compile builds an edited source, and throws the compiler's complaint", () => {
  const files = ["fixtures/ArbSys.sol"];
  const edited = (from, to) => compile({ files, edit: (source) => source.replace(from, to) }).ArbSys;
  expect(edited("1_000_000", "0xabcdef01").bytecode).toContain("abcdef01");
  expect(() => edited("block.number +", "nothing +")).toThrow("Undeclared identifier");
});
