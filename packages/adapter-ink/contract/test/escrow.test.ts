import { afterAll, describe, expect, test } from "vitest";
import { hashlock, newAddress, SECRET, startChain, UNIT } from "./chain.js";

const chain = await startChain();
const { api, buyer, seller, stranger, escrow, deploy, terms, open, newToken, statusOf, freeOf } = chain;
afterAll(chain.stop);

const claim = (id) => [stranger, "approve", [id, SECRET, 0]];
const rehearsal = (id) => [stranger, "approve", [id, `0x${"00".repeat(32)}`, 1]];
const arbitration = { arbiters: [stranger.address, newAddress()], threshold: 2, rulingPeriod: 86_400 };
const depositOf = (items, bytes) =>
  api.consts.contracts.depositPerItem.toBigInt() * items +
  api.consts.contracts.depositPerByte.toBigInt() * bytes;

describe("a hostile token", async () => {
  const token = await newToken();
  const { deposit } = token;
  const behave = (behaviour) => token.send(buyer, "set_behaviour", [behaviour]);

  test.each(["Tax", "Surcharge", "Lie", "Trap", "Deny", "Reenter"])(
    "is refused on the way in: %s",
    async (how) => {
      await behave(how);
      const { output, reverted } = await escrow.dry(buyer, "initiate", [terms({ deposit }), true]);
      expect([output, reverted]).toEqual([{ err: "TransferFailed" }, true]);
    },
  );

  test.each(["Surcharge", "Lie", "Trap", "Deny", "Reenter", "Burn", "BurnProof"])(
    "leaves a whole credit on the way out: %s",
    async (how) => {
      await behave("Honest");
      const payee = { address: newAddress() };
      // Another escrow's deposit, which a surcharge could be taken from.
      if (how === "Surcharge") await open({ deposit });
      const id = await open({ ...hashlock, deposit, seller: payee.address });
      const held = await token.balanceOf(escrow);
      await behave(how);
      expect((await escrow.send(...claim(id))).output).toEqual({ ok: "Credited" });
      expect(await statusOf(id)).toMatchObject({ state: "Completed", sellerCredit: 1_000, secret: SECRET });
      expect([await token.balanceOf(escrow), await token.balanceOf(payee)]).toEqual([held, 0]);

      await behave("Honest");
      await escrow.send(stranger, "withdraw", [id, payee.address]);
      expect(await token.balanceOf(payee)).toBe(1_000);
      expect((await escrow.dry(stranger, "withdraw", [id, payee.address])).output).toEqual({
        err: "NothingToWithdraw",
      });
    },
  );

  test("that cannot deliver the deposit leaves the seller the price", async () => {
    await behave("Honest");
    const id = await open({ deposit, release: { Payment: { asset: "Native", amount: UNIT } } });
    const swap = () => escrow.dry(seller, "approve", [id, null, 0], { value: UNIT });
    expect((await swap()).output).toEqual({ ok: "Settled" });
    await token.send(buyer, "set_blocked", [seller.address, true]);
    expect(await swap()).toMatchObject({ output: { err: "TransferFailed" }, reverted: true });
  });
});

describe("a sender cannot force a credit", async () => {
  // Failing to load a large token leaves enough weight over to record a credit.
  const token = await newToken({ large: true });
  const { deposit } = token;
  const id = await open({ ...hashlock, deposit });
  const { required, deposit: charge } = await escrow.dry(...claim(id));

  test.each(["refTime", "proofSize"])("by starving the call of %s", async (dimension) => {
    const ample = { refTime: 500_000_000_000, proofSize: 3_000_000 };
    const ends = new Set();
    for (let step = 1; step <= 24; step++) {
      const weight = { ...ample, [dimension]: Math.ceil((required[dimension] * step) / 24) };
      const { error, output } = await escrow.dry(...claim(id), { weight });
      ends.add(error ?? output.ok);
    }
    expect([...ends]).toEqual(["OutOfGas", "Settled"]);
  });

  test("with a low storage deposit limit", async () => {
    expect(charge).toBeGreaterThan(0n);
    for (const deposit of [0n, 1n, charge - 1n]) {
      expect((await escrow.dry(...claim(id), { deposit })).error).toBe("StorageDepositLimitExhausted");
    }
  });

  test("from deep in the call stack", async () => {
    const wallet = await deploy("psp22");
    const id = await open({ deposit, seller: wallet.address });
    const cancelFrom = (levels) => wallet.send(stranger, "cancel_from", [levels, escrow.address, id]);
    // The stack has six frames: here `deliver` is the last, and the token is out of reach.
    expect((await cancelFrom(3)).output).toBe(false);
    expect((await statusOf(id)).state).toBe("Funded");

    await token.send(buyer, "set_blocked", [buyer.address, true]);
    await cancelFrom(0);
    expect(await statusOf(id)).toMatchObject({ state: "Cancelled", buyerCredit: 1_000 });
  });

  test("or call `deliver`", async () => {
    expect((await escrow.dry(stranger, "deliver", [deposit, stranger.address])).output).toEqual({
      err: "Unauthorized",
    });
  });
});

describe("the existential deposit", () => {
  const least = api.consts.balances.existentialDeposit.toBigInt();
  const native = (amount) => ({ ...hashlock, seller: newAddress(), deposit: { asset: "Native", amount } });

  test("opens the payee's account, and the contract keeps only its own", async () => {
    const [before, terms] = [await freeOf(escrow.address), native(least)];
    expect(before).toBe(least);
    await escrow.send(...claim(await open(terms)));
    expect([await freeOf(terms.seller), await freeOf(escrow.address)]).toEqual([least, before]);
  });

  test("makes a smaller payout a credit, which waits until the account exists", async () => {
    const terms = native(least - 1n);
    const id = await open(terms);
    expect((await escrow.send(...claim(id))).output).toEqual({ ok: "Credited" });
    const withdraw = [stranger, "withdraw", [id, terms.seller]];
    expect((await escrow.dry(...withdraw)).output).toEqual({ err: "TransferFailed" });

    await escrow.send(...claim(await open({ ...native(least), seller: terms.seller })));
    await escrow.send(...withdraw);
    expect(await freeOf(terms.seller)).toBe(2n * least - 1n);
  });
});

describe("an NFT", async () => {
  const nfts = await deploy("psp34");
  await nfts.send(buyer, "PSP34::approve", [escrow.address, null, true]);
  const ownerOf = (id) => nfts.read("PSP34::owner_of", id);
  async function mint(id) {
    await nfts.send(buyer, "mint", [buyer.address, id]);
    return { asset: { Nft: [nfts.address, id] }, amount: 1 };
  }

  test.each([{ U8: 1 }, { U16: 1 }, { U32: 1 }, { U64: 1 }, { U128: 1 }, { Bytes: "0x0102" }])(
    "reaches the seller: %j",
    async (nft) => {
      await escrow.send(...claim(await open({ ...hashlock, deposit: await mint(nft) })));
      expect(await ownerOf(nft)).toBe(seller.address);
    },
  );

  test("cannot be deposited by anyone but its owner, who has approved the contract", async () => {
    const theft = terms({ buyer: stranger.address, deposit: await mint({ U8: 2 }) });
    expect((await escrow.dry(stranger, "initiate", [theft, true])).output).toEqual({ err: "TransferFailed" });
  });

  test("that left and came back belongs to the later escrow", async () => {
    const nft = { U8: 3 };
    const earlier = await open({ ...hashlock, deposit: await mint(nft) });
    await nfts.send(buyer, "burn", [nft]);
    const later = await open({ deposit: await mint(nft) });
    expect((await escrow.send(...claim(earlier))).output).toEqual({ ok: "Credited" });
    expect((await escrow.dry(seller, "withdraw", [earlier, seller.address])).output).toEqual({
      err: "TransferFailed",
    });
    await escrow.send(seller, "cancel", [later]);
    expect(await ownerOf(nft)).toBe(buyer.address);
  });

  test("frees its custody when it is delivered", async () => {
    const id = await open({ deposit: await mint({ U8: 4 }) });
    const stored = async () => (await api.query.contracts.contractInfoOf(escrow.address)).unwrap().toJSON();
    const before = await stored();
    await escrow.send(seller, "cancel", [id]);
    expect(await stored()).toMatchObject({
      storageItems: before.storageItems - 1,
      storageBytes: before.storageBytes - 32,
    });
  });
});

describe("a rehearsal", () => {
  test("weighs exactly what a claim does, which needs no deposit, and pays nobody", async () => {
    const id = await open(hashlock);
    const [real, rehearsed] = [await escrow.dry(...claim(id)), await escrow.attempt(...rehearsal(id))];
    expect(real).toMatchObject({ output: { ok: "Settled" }, reverted: false, deposit: 0n });
    expect(rehearsed).toMatchObject({ ...real, reverted: true, error: "ContractReverted", emitted: 0 });
    expect(await statusOf(id)).toMatchObject({ state: "Funded", secret: null });
    const zeros = rehearsal(id)[2][1];
    expect((await escrow.dry(stranger, "approve", [id, zeros, 0])).output).toEqual({ err: "BadSecret" });
    expect((await escrow.dry(stranger, "approve", [id, zeros, 2])).reverted).toBe(true);
  });

  test("weighs exactly what a token's claim does, and passes only with the token's deposit", async () => {
    const id = await open({ ...hashlock, deposit: (await newToken()).deposit });
    const { consumed, required, deposit } = await escrow.dry(...claim(id));
    expect(await escrow.dry(...rehearsal(id), { deposit })).toMatchObject({
      consumed,
      required,
      output: { ok: "Settled" },
    });
    const short = await escrow.dry(...rehearsal(id), { deposit: deposit - 1n });
    expect(short.error).toBe("StorageDepositLimitExhausted");
  });

  test("of a first approval weighs enough to pay, should the other land before it", async () => {
    const id = await open();
    const { required: weight } = await escrow.dry(buyer, "approve", [id, null, 1]);
    await escrow.send(seller, "approve", [id, null, 0]);
    const { output } = await escrow.dry(buyer, "approve", [id, null, 0], { weight, deposit: 0n });
    expect(output).toEqual({ ok: "Settled" });
  });

  test("of a ruling pays the split that the ruling alone does not", async () => {
    const id = await open({ arbitration });
    await escrow.send(buyer, "dispute", [id]);
    const rule = (rehearse) => escrow.dry(stranger, "rule", [id, UNIT / 4n, rehearse]);
    expect(await rule(0)).toMatchObject({ output: { ok: "Open" }, reverted: false, deposit: 0n });
    expect(await rule(1)).toMatchObject({ output: { ok: "Settled" }, reverted: true });
  });
});

test("settling frees the votes that a dispute paid for", async () => {
  const id = await open({ arbitration });
  const { deposit } = await escrow.send(buyer, "dispute", [id]);
  expect(deposit).toBe(depositOf(1n, 1n + 2n * 17n));
  await escrow.send(stranger, "rule", [id, 7, 0]);
  const rulings = async () => (await escrow.read("query", id)).escrow.rulings;
  expect(await rulings()).toEqual([{ arbiter: stranger.address, sellerShare: 7 }]);

  // The chain refunds a share of all that the contract holds, rounded down.
  const refund = -(await escrow.send(seller, "cancel", [id])).deposit;
  expect(Number(deposit - refund)).toBeOneOf([0, 1, 2]);
  expect(await rulings()).toEqual([]);
});

test("a party's list is paged oldest first, and keeps settled escrows", async () => {
  const party = newAddress();
  const ids = [];
  for (let count = 0; count < 3; count++) ids.push(await open({ seller: party, revocable: true }));
  await escrow.send(buyer, "cancel", [ids[0]]);
  const listings = ids.map((id) => ({ id, role: "Seller" }));

  expect(await escrow.read("list", party, 0, 2)).toEqual({ listings: listings.slice(0, 2), total: 3 });
  expect(await escrow.read("list", party, 2, 2 ** 32 - 1)).toEqual({ listings: listings.slice(2), total: 3 });
  expect(await escrow.read("list", party, 2 ** 32 - 1, 2)).toEqual({ listings: [], total: 3 });
  const { total } = await escrow.read("list", buyer.address, 0, 0);
  expect((await escrow.read("list", buyer.address, total - 1, 1)).listings).toEqual([
    { id: ids[2], role: "Buyer" },
  ]);
});
