import { createSecret } from "@crosshold/core";
import { Keyring } from "@polkadot/keyring";
import { bnToU8a, hexToU8a, u8aConcat, u8aToBigInt, u8aToHex, u8aWrapBytes } from "@polkadot/util";
import { secp256k1PairFromSeed, secp256k1Sign } from "@polkadot/util-crypto";
import { expect, onTestFinished, test } from "vitest";
import { openNode } from "../src/node.js";
import { palletError } from "../src/pallet/errors.js";
import { loadRuntime } from "../src/runtime.js";
import { eraOf, signingBytes, verified } from "../src/transaction.js";
import { failure, UNIT, useChain } from "./chain.js";

const chain = useChain();
const terms = (more) => ({ seller: chain.seller, amount: "1", ...more });

async function openDirect() {
  const node = await openNode({ url: chain.devnet.url });
  onTestFinished(() => node.close());
  return node;
}

const currentRuntime = async () => loadRuntime(await openDirect());

/** A line on which the token seems to charge `charge`: a dry run with a lower limit runs with a limit of 1. */
async function hungry(charge) {
  const [line, node] = await Promise.all([chain.line(), openDirect()]);
  // The limit follows the origin, the contract, the value and the weight's `None`.
  const LIMIT = 32 + 32 + 16 + 1;
  const argumentsOf = (body) => hexToU8a(JSON.parse(body).params[1]);
  const starved = (bytes) =>
    bytes[LIMIT] === 1 && u8aToBigInt(bytes.subarray(LIMIT + 1, LIMIT + 17)) < charge;
  line.proxy.inject({
    match: (body) => body.includes("ContractsApi_call") && starved(argumentsOf(body)),
    fault: {
      kind: "rewrite",
      async rewrite(body) {
        const bytes = argumentsOf(body);
        bytes.set(bnToU8a(1, { bitLength: 128 }), LIMIT + 1);
        const result = await node.request("state_call", "ContractsApi_call", u8aToHex(bytes));
        return JSON.stringify({ jsonrpc: "2.0", id: JSON.parse(body).id, result });
      },
    },
  });
  return line;
}

test("a payout's deposit limit rises to what the token stores, or nothing is sent", async () => {
  const buyer = await chain.open();
  const { secret, hash } = createSecret();
  // The payee has no entry in the token yet, so the payout has to make one.
  const seller = new Keyring().addFromUri("//Payee").address;
  const escrowOf = async (more) =>
    (await buyer.initiate(terms({ seller, asset: chain.devnet.token, fund: true, expiresIn: "1h", ...more })))
      .escrow.id;
  const claim = [await escrowOf({ release: { kind: "hashlock", hash } }), { secret }];
  const first = [await escrowOf({ release: { kind: "mutual" } })];
  const limitOf = async (backend, args) =>
    (await backend.estimate("approve", ...args)).transactions[0].units.storageDepositLimit;

  for (const args of [claim, first]) {
    const charge = 5n * (await limitOf(buyer, args));
    const limit = await limitOf(await chain.open({ url: (await hungry(charge)).url }), args);
    expect(limit).toBeGreaterThanOrEqual(charge);
    expect(limit).toBeLessThan(2n * charge);
  }
  const line = await hungry(UNIT ** 3n);
  const error = await failure((await chain.open({ url: line.url })).approve(...claim));
  expect(error.code).toBe("INSUFFICIENT_FUNDS");
  expect(line.sent("author_")).toEqual([]);
}, 60_000);

test("rejected code is UNSUPPORTED, and names the host function that it needs", () => {
  expect(palletError("contracts", "CodeRejected")).toMatchObject({
    code: "UNSUPPORTED",
    message: expect.stringContaining("call_v2"),
  });
});

test.each(["ed25519", "sr25519", "ecdsa"])(
  "a signature of %s passes only as the chain takes it",
  async (type) => {
    const runtime = await currentRuntime();
    const seed = new Uint8Array(32).fill(7);
    const pair = new Keyring({ type }).addFromSeed(seed);
    const { transactions } = await (await chain.open()).prepare("initiate", terms());
    const payload = { ...transactions[0].unsigned, address: pair.address };
    const bytes = signingBytes(runtime, payload);
    const good = pair.sign(bytes, { withType: true });
    expect(verified(runtime, payload, good).marks.from).toBe(pair.address);
    for (const bad of [
      pair.sign(u8aWrapBytes(bytes), { withType: true }),
      u8aConcat([good[0] ^ 1], good.subarray(1)),
      good.subarray(1),
      u8aConcat([2], secp256k1Sign(bytes, secp256k1PairFromSeed(seed), "keccak")),
    ]) {
      expect(() => verified(runtime, payload, bad)).toThrow();
    }
  },
);

test.each([
  [{ expectedBlockTime: 6_000 }, 128],
  [{ slotDuration: 12_000 }, 128],
  [{ slotDuration: 2_000, minimumPeriod: 0 }, 512],
  [{ minimumPeriod: 500 }, 1_024],
  [{ minimumPeriod: 5 }, 128],
  [{}, 128],
])("a runtime that states %j has an era of %i blocks", (constants, blocks) => {
  expect(eraOf({ constant: (_, name) => constants[name] })).toBe(blocks);
});

test("what a wallet signs after the era's end is not sent", async () => {
  const runtime = await currentRuntime();
  const line = await chain.line();
  const pair = new Keyring({ type: "sr25519" }).addFromUri(chain.devnet.accounts[0].key);
  const { key } = runtime.slot("system", "number");
  async function signPayload(payload) {
    const late = u8aToHex(bnToU8a(Number(payload.blockNumber) + eraOf(runtime) - 1, { bitLength: 32 }));
    line.edit("state_queryStorageAt", ([{ block, changes }]) => [
      { block, changes: changes.map(([at, value]) => [at, at === key ? late : value]) },
    ]);
    return { signature: u8aToHex(pair.sign(signingBytes(runtime, payload), { withType: true })) };
  }
  const buyer = await chain.open({
    url: line.url,
    signer: { address: pair.address, signer: { signPayload } },
  });
  expect(await failure(buyer.initiate(terms()))).toMatchObject({
    code: "REJECTED",
    message: expect.stringContaining("era ended"),
  });
  expect(line.sent("author_")).toEqual([]);
});
