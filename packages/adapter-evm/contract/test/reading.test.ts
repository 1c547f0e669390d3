import { concat, getBytes, keccak256, toBeHex, ZeroHash } from "ethers";
import { describe, expect, test } from "vitest";
import * as artifact from "../artifacts/escrow.js";
import { ArbSys } from "../artifacts/fixtures.js";
import { Mode, STATES, startChain } from "./chain.js";
import { DAY, HASHLOCK, idOf, pack, SECRET } from "./terms.js";

const chain = await startChain();
const { buyer, seller, stranger, arbiters } = chain.accounts;
const contract = chain.escrow.address;
const height = async () => BigInt(await chain.rpc("eth_blockNumber"));
const codeAt = (address) => chain.rpc("eth_getCode", address, "latest");
const slotOf = (terms) => keccak256(concat([idOf(terms), ZeroHash]));

test("the contract gives its version and first block, and has the recorded code", async () => {
  const fresh = await chain.deploy(artifact);
  expect([...(await fresh.read("version"))]).toEqual(["crosshold-escrow", 1n]);
  expect((await fresh.read("deploymentBlock"))[0]).toBe(await height());
  expect(keccak256(await codeAt(fresh.address))).toBe(artifact.codeHashes[0]);
});

test("query gives the block that it read, for an unknown id too", async () => {
  const { blockNumber, timestamp } = await chain.query(chain.termsOf());
  expect([blockNumber, timestamp]).toEqual([await height(), BigInt(chain.now())]);
});

test("an escrow's word is where the interface says, laid out as it says", async () => {
  const terms = await chain.funded({
    arbitration: { arbiters: arbiters.slice(0, 2), threshold: 1, rulingPeriod: DAY },
  });
  const first = await height();
  await chain.approve(terms, { from: seller });
  await chain.dispute(terms, { from: buyer });
  await chain.rule(terms, { from: arbiters[1], sellerShare: 1n });
  const blocks = [toBeHex(await height(), 14), toBeHex(first, 8)];
  const word = concat([...blocks, toBeHex(chain.now() + DAY, 5), "0x0201000103"]);
  expect(await chain.rpc("eth_getStorageAt", contract, slotOf(terms), "latest")).toBe(word);
});

test("on Arbitrum, block numbers are ArbSys's", async () => {
  const precompile = toBeHex(100, 20);
  await chain.rpc("anvil_setCode", precompile, await codeAt((await chain.deploy(ArbSys)).address));
  const escrow = await chain.deploy(artifact);
  const first = (await height()) + 1_000_000n;
  const terms = chain.termsOf();
  await chain.initiate(terms, { to: escrow.address });
  await chain.cancel(terms, { from: seller, to: escrow.address });

  const [{ status, blockNumber }] = await escrow.read("query", idOf(terms));
  const numbers = [
    (await escrow.read("deploymentBlock"))[0],
    status.initiatedBlock,
    status.settledBlock,
    blockNumber,
  ];
  expect(numbers).toEqual([first, first + 1n, first + 2n, first + 2n]);
  expect(keccak256(await codeAt(escrow.address))).toBe(artifact.codeHashes[1]);
  await chain.rpc("anvil_setCode", precompile, "0x");
});

describe("rehearse", () => {
  const rehearse = (terms) => chain.refusalOf(chain.request(stranger, "rehearse", [pack(terms)]));

  test.each(["the coin", "a token"])(
    "costs a claim of %s to within 1,000 gas, without the secret",
    async (kind) => {
      const deposit = kind === "a token" ? { asset: (await chain.token("ProxiedToken")).asset } : {};
      // A second escrow keeps the contract's balance above zero, so that the claim earns no refund.
      await chain.funded(deposit);
      const terms = await chain.funded({ release: HASHLOCK, ...deposit });
      const { gasUsed, credited } = (await rehearse(terms)).args;
      const calldata = getBytes(chain.request(stranger, "approve", [pack(terms), SECRET]).data);
      const figure = calldata.reduce((sum, byte) => sum + (byte ? 16 : 4), 21_000 + Number(gasUsed));
      const paid = (await chain.approve(terms, { from: stranger, secret: SECRET })).gasUsed;
      expect(Math.abs(figure - paid)).toBeLessThan(1_000);
      expect(credited).toBe(false);
    },
  );

  test("warns that the seller would get a credit", async () => {
    const terms = await chain.funded({ release: HASHLOCK, seller: (await chain.payee(Mode.Revert)).address });
    expect((await rehearse(terms)).args.credited).toBe(true);
  });

  test("pays nobody when it is sent as a transaction", async () => {
    const terms = await chain.funded({ release: HASHLOCK });
    expect((await chain.send(seller, "rehearse", [pack(terms)])).outcome).toBe("Rehearsed");
    expect(STATES[(await chain.query(terms)).status.state]).toBe("funded");
  });

  test("refuses what a claim would, and any other release rule", async () => {
    const [open, settled] = [
      await chain.funded({ release: HASHLOCK }),
      await chain.funded({ release: HASHLOCK }),
    ];
    await chain.cancel(settled, { from: seller });
    await chain.setTime(open.expiresAt + 1);
    const refusals = [await rehearse(open), await rehearse(settled), await rehearse(await chain.funded())];
    expect(refusals.map(({ name }) => name)).toEqual(["Expired", "InvalidState", "InvalidTerms"]);
  });
});
