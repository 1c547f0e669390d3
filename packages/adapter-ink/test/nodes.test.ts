import { createSecret } from "@crosshold/core";
import { Metadata, TypeRegistry } from "@polkadot/types";
import { stringToHex, u8aToHex } from "@polkadot/util";
import { decodeAddress, encodeAddress, xxhashAsHex } from "@polkadot/util-crypto";
import { expect, test } from "vitest";
import { openNode } from "../src/node.js";
import { failure, useChain } from "./chain.js";

const chain = useChain();
const terms = () => ({ seller: chain.seller, amount: "1" });

async function ask(method, ...params) {
  const node = await openNode({ url: chain.devnet.url });
  return node.request(method, ...params).finally(() => node.close());
}

/** A transaction that is in a finalized block. */
async function landed() {
  let pending;
  const onProgress = (progress) => {
    pending ??= progress.pending;
  };
  const { transactions } = await (await chain.open()).initiate(terms(), { onProgress });
  const { height } = transactions[0];
  return { pending, height, block: await ask("chain_getBlockHash", height) };
}

test("a block of a losing fork makes a transaction neither final nor dead", async () => {
  const { pending, height, block } = await landed();
  const real = await ask("chain_getBlock", block);
  const fork = `0x${"f0".repeat(32)}`;
  const line = await chain.line();
  const backend = await chain.open({ url: line.url });
  await chain.devnet.makeBlocks(pending.marks.death - height + 2);
  const heal = line.edit("chain_getBlockHash", (hash) => (hash === block ? fork : hash));
  for (const extrinsics of [real.block.extrinsics, []]) {
    const stop = line.answer(fork, { result: { block: { ...real.block, extrinsics } } });
    const status = backend.settle(pending, { timeout: "60s", signal: untilThirdLook(line) });
    const error = await failure(status);
    expect(error.code).toBe("OUTCOME_UNKNOWN");
    expect(error.message).toContain("not on its finalized chain");
    stop();
  }
  heal();
  expect((await backend.settle(pending)).transactions).toMatchObject([{ height }]);
}, 60_000);

function untilThirdLook(line) {
  const controller = new AbortController();
  let looks = 0;
  const stop = line.edit("chain_getFinalizedHead", (hash) => {
    if (++looks === 3) {
      stop();
      controller.abort();
    }
    return hash;
  });
  return controller.signal;
}

test("a transaction whose block's state is pruned ends the wait, with advice", async () => {
  const { pending, block } = await landed();
  await chain.devnet.makeBlocks(1);
  const line = await chain.line();
  const backend = await chain.open({ url: line.url });
  line.answer(`],"${block}"`, { error: { code: 4003, message: "State already discarded" } });
  const error = await failure(backend.settle(pending));
  expect(error).toMatchObject({ code: "OUTCOME_UNKNOWN", pending: { hash: pending.hash } });
  expect(error.message).toContain("archive node");
});

test.each([
  ["MigrationInProgress", "REVERTED"],
  ["ContractTrapped", "WRONG_CONTRACT"],
])("the pallet's %s is not a missing classic escrow", async (name, code) => {
  const registry = new TypeRegistry();
  const { pallets, lookup } = new Metadata(registry, await ask("state_getMetadata")).asLatest;
  const pallet = pallets.find((each) => each.name.eq("Contracts"));
  const { variants } = lookup.getSiType(pallet.errors.unwrap().type).def.asVariant;
  const error = variants.find((each) => each.name.eq(name));
  // No weight, deposit or debug message, and then `Err(Module { index, error })`.
  const result = u8aToHex(
    Uint8Array.of(...new Uint8Array(22), 1, 3, pallet.index.toNumber(), error.index.toNumber(), 0, 0, 0),
  );
  const line = await chain.line();
  const backend = await chain.open({
    url: line.url,
    dialect: "classic",
    contract: chain.devnet.contracts.classic,
  });
  const { escrow } = await backend.initiate({ ...terms(), revocable: true });
  line.answer("ContractsApi_call", { result });
  expect((await failure(backend.query(escrow.id))).code).toBe(code);
});

async function withUnknown(extension) {
  const line = await chain.line();
  const [from, to] = [extension, extension.replace("Check", "Other")].map((name) =>
    stringToHex(name).slice(2),
  );
  line.edit("state_getMetadata", (hex) => hex.replaceAll(from, to));
  return chain.open({ url: line.url });
}

test.each(["CheckNonce", "CheckGenesis"])(
  "an unknown extension with the data of %s stops writes, not reads",
  async (name) => {
    const { escrow } = await (await chain.open()).initiate(terms());
    const backend = await withUnknown(name);
    expect((await backend.query(escrow.id)).state).toBe("created");
    const error = await failure(backend.initiate(terms()));
    expect(error.code).toBe("UNSUPPORTED");
    expect(error.message).toContain(name.replace("Check", "Other"));
  },
);

test("an unknown extension with no data is no obstacle", async () => {
  expect((await (await withUnknown("CheckWeight")).initiate(terms())).escrow.state).toBe("created");
});

test("the nonce is asked for under the generic prefix, whatever the chain's", async () => {
  const line = await chain.line();
  line.edit("system_properties", (properties) => ({ ...properties, ss58Format: 9_999 }));
  const own = (address) => encodeAddress(decodeAddress(address), 9_999);
  const contract = own(chain.devnet.config().contract);
  await (await chain.open({ url: line.url, contract })).initiate({ ...terms(), seller: own(chain.seller) });
  const [{ body }] = line.sent("system_accountNextIndex");
  expect(JSON.parse(body).params).toEqual([encodeAddress(chain.devnet.accounts[0].address, 42)]);
});

test("a token's claim that was planned on a node that has gone is dry-run on the next", async () => {
  const line = await chain.line();
  const backend = await chain.open({ url: [line.url, chain.devnet.url] });
  const { secret, hash } = createSecret();
  const locked = { ...terms(), asset: chain.devnet.token, release: { kind: "hashlock", hash }, fund: true };
  const expiresAt = (await chain.devnet.time()) + 3_600;
  const { escrow } = await backend.initiate({ ...locked, expiresAt });
  // Only the dry run asks for the fee multiplier.
  line.edit(xxhashAsHex("NextFeeMultiplier", 128).slice(2), () => line.proxy.stop());
  expect((await backend.approve(escrow.id, { secret })).escrow.state).toBe("completed");
});
