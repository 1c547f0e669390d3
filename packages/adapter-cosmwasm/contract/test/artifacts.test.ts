import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { staleSources } from "../../../../scripts/source-hashes.mjs";
import { inputs } from "../build.mjs";

const load = (file) => readFileSync(new URL(`../artifacts/${file}`, import.meta.url));

test("the artifacts are those of the present sources", () => {
  expect(staleSources(inputs), "Run `pnpm build:contract` in packages/adapter-cosmwasm").toEqual([]);
});

test.each(["escrow", "plasma", "cw20", "cw721"])(
  "%s's artifacts hold one code that wasmd takes",
  async (name) => {
    const wasm = load(`${name}.wasm`);
    const { code } = await import(`../artifacts/${name}-code.ts`);
    const { checksum } = await import(`../artifacts/${name}.ts`);
    expect(code === wasm.toString("base64")).toBe(true);
    expect(checksum).toBe(createHash("sha256").update(wasm).digest("hex"));
    expect(wasm.length).toBeLessThan(800 * 1024);
    expect(wasm.toString("latin1")).not.toMatch(/\/(root|home|work|tmp|usr)\//);
    expect(JSON.parse(load(`${name}.schema.json`).toString()).contract_name).toBe(name);
  },
);

test("the escrow asks a chain only for iterators, and has no privileged entry point", () => {
  const names = WebAssembly.Module.exports(new WebAssembly.Module(load("escrow.wasm"))).map(
    ({ name }) => name,
  );
  expect(names.filter((name) => /^requires_|^migrate$|^sudo$/.test(name))).toEqual(["requires_iterator"]);
});
