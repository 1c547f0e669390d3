import { readFileSync } from "node:fs";
import { Abi } from "@polkadot/api-contract";
import { blake2AsHex } from "@polkadot/util-crypto";
import { expect, test } from "vitest";
import { staleSources } from "../../../../scripts/source-hashes.mjs";
import { inputs } from "../build.mjs";

const load = (name) =>
  new Abi(readFileSync(new URL(`../artifacts/${name}.contract`, import.meta.url), "utf8"));
const selectors = (name) =>
  Object.fromEntries(load(name).messages.map((m) => [m.identifier, m.selector.toHex()]));

test("the artifacts are those of the present sources", () => {
  expect(staleSources(inputs), "Run `pnpm build:contract` in packages/adapter-ink").toEqual([]);
});

test.each(["escrow", "classic", "psp22", "psp34"])(
  "%s's bundle and modules hold one small code",
  async (name) => {
    const { metadata } = await import(`../artifacts/${name}.ts`);
    const code = Buffer.from((await import(`../artifacts/${name}-code.ts`)).code, "base64");
    expect(blake2AsHex(code)).toBe(metadata.source.hash);
    expect(blake2AsHex(load(name).info.source.wasm)).toBe(metadata.source.hash);
    expect(code.length).toBeLessThan(48_000);
    expect(code.toString("latin1")).not.toMatch(/\/(root|home|work|tmp|usr)\//);
  },
);

test("the fixtures have the standards' selectors", () => {
  expect(selectors("psp22")).toMatchObject({
    "PSP22::balance_of": "0x6568382f",
    "PSP22::transfer": "0xdb20f9f5",
    "PSP22::transfer_from": "0x54b3c76e",
    "PSP22::approve": "0xb20f1bbd",
    "PSP22Metadata::token_decimals": "0x7271b782",
  });
  expect(selectors("psp34")).toMatchObject({
    "PSP34::owner_of": "0x1168624d",
    "PSP34::transfer": "0x3128d61b",
    "PSP34::approve": "0x1932a8b0",
  });
});
