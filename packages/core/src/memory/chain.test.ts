import { inspect } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { NATIVE } from "../model/asset.js";
import { createSecret, Secret } from "../model/secret.js";
import { createMemoryChain } from "./index.js";
import { Ledger } from "./ledger/ledger.js";

// These tests drive the connection itself, so nothing is refused by core before the ledger sees it.
async function start() {
  const chain = createMemoryChain({ clock: "manual" });
  const [buyer, seller, stranger] = chain.accounts;
  const link = await chain.adapter.connect({ contract: chain.config().contract }, {});
  const expiresAt = (await chain.time()) + 100;
  const terms = (changes = {}) => ({
    buyer: buyer.address,
    seller: seller.address,
    asset: NATIVE,
    amount: 100n,
    release: { kind: "mutual" },
    revocable: false,
    expiresAt,
    key: "k",
    ...changes,
  });
  const stepOf = async (account, operation) =>
    (await link.plan({ from: account.address, ...operation })).steps[0];
  const quote = async (account, operation) => link.dryRun(await stepOf(account, operation), []);
  async function signed(account, operation, { nonce, gasLimit = 10_000n, signer = account } = {}) {
    const next = nonce ?? (await link.nextNonce(account.address));
    const { payload } = await link.build(await stepOf(account, operation), { units: { gasLimit } }, next);
    return { ...(await link.decode(chain.sign(payload, signer), payload)), payload };
  }
  async function send(account, operation, options?) {
    const transaction = await signed(account, operation, options);
    expect(await link.broadcast(transaction)).toEqual({ kind: "accepted" });
    return { ...(await link.status(transaction)), transaction };
  }
  const initiate = (changes?) => ({ verb: "initiate", terms: terms(changes), fund: true });
  const funded = async (changes?) => (await send(buyer, initiate(changes))).ref;
  const held = ({ address }, asset = NATIVE) => link.balance(address, asset);
  return { chain, link, buyer, seller, stranger, quote, signed, send, initiate, funded, held };
}

describe("the contract", () => {
  test("pays the seller, charges what it quoted, and tells the story", async () => {
    const { link, buyer, seller, quote, send, funded, held } = await start();
    const ref = await funded();
    const before = await held(seller);
    const first = await send(buyer, { verb: "approve", ref });
    const cost = await quote(seller, { verb: "approve", ref });
    const second = await send(seller, { verb: "approve", ref });
    expect(second.fee).toBe(cost.fee);
    expect(second.fee).toBeGreaterThan(first.fee);
    expect(await held(seller)).toBe(before + 100n - second.fee);
    const { events } = await link.events({ party: seller.address, from: 0, to: 99 });
    expect(events.map(({ type, by }) => [type, by])).toEqual([
      ["initiated", undefined],
      ["funded", undefined],
      ["approved", buyer.address],
      ["approved", seller.address],
      ["completed", undefined],
    ]);
  });

  test("includes a forbidden step as a failure that costs its fee and moves nothing", async () => {
    const { link, stranger, send, funded, held } = await start();
    const ref = await funded();
    const before = await held(stranger);
    const { error, fee } = await send(stranger, { verb: "cancel", ref });
    expect(error.code).toBe("UNAUTHORIZED");
    expect(fee).toBeGreaterThan(0n);
    expect(await held(stranger)).toBe(before - fee);
    expect((await link.read(ref)).escrow.state).toBe("funded");
  });

  test("judges terms itself", async () => {
    const { chain, buyer, seller, stranger, send, initiate, funded } = await start();
    const now = await chain.time();
    const panel = { arbiters: [stranger.address], threshold: 1, rulingPeriod: 86_400 };
    expect(await funded({ arbitration: panel })).toBeDefined();
    for (const [changes, code] of [
      [{ arbitration: panel }, "INVALID_STATE"],
      [{ buyer: stranger.address }, "UNAUTHORIZED"],
      [{ seller: buyer.address }, "INVALID_TERMS"],
      [{ amount: 0n }, "INVALID_AMOUNT"],
      [{ amount: -1n }, "INVALID_AMOUNT"],
      [{ amount: 10n ** 30n }, "INSUFFICIENT_FUNDS"],
      [{ asset: await chain.mintNft(buyer.address), amount: 2n }, "INVALID_AMOUNT"],
      [{ asset: { kind: "token", id: "other" } }, "INVALID_TERMS"],
      [{ expiresAt: now - 1 }, "INVALID_TERMS"],
      [{ release: { kind: "hashlock", hash: createSecret().hash }, expiresAt: undefined }, "INVALID_TERMS"],
      [{ release: { kind: "time", after: now + 100 } }, "INVALID_TERMS"],
      [{ release: { kind: "payment", asset: NATIVE, amount: 0n } }, "INVALID_AMOUNT"],
      [{ arbitration: { ...panel, threshold: 2 } }, "INVALID_TERMS"],
      [{ arbitration: { ...panel, rulingPeriod: 60 } }, "INVALID_TERMS"],
      [{ arbitration: { ...panel, arbiters: [seller.address] } }, "INVALID_TERMS"],
    ]) {
      expect((await send(buyer, initiate(changes))).error?.code, inspect(changes)).toBe(code);
    }
  });

  test("keeps a payout that cannot be delivered until it is withdrawn", async () => {
    const { chain, link, buyer, seller, stranger, quote, send, funded, held } = await start();
    const art = await chain.mintNft(buyer.address);
    const ref = await funded({ asset: art, amount: 1n });
    await chain.setReceiving(buyer.address, false);
    expect((await quote(seller, { verb: "cancel", ref })).warnings).toHaveLength(1);
    await send(seller, { verb: "cancel", ref });
    expect((await link.read(ref)).escrow.credits).toEqual([{ party: "buyer", asset: art, amount: 1n }]);
    expect((await send(buyer, { verb: "withdraw", ref, to: buyer.address })).error.code).toBe(
      "TRANSFER_FAILED",
    );
    await send(buyer, { verb: "withdraw", ref, to: stranger.address });
    expect(await held(stranger, art)).toBe(1n);
    expect((await link.read(ref)).escrow.credits).toEqual([]);
  });

  test("refuses the price from a seller who cannot receive the deposit", async () => {
    const { chain, link, seller, send, funded, held } = await start();
    const ref = await funded({ release: { kind: "payment", asset: chain.token, amount: 5n } });
    const before = await held(seller, chain.token);
    await chain.setReceiving(seller.address, false);
    expect((await send(seller, { verb: "approve", ref })).error.code).toBe("TRANSFER_FAILED");
    expect((await link.read(ref)).escrow).toMatchObject({ state: "funded", credits: [] });
    expect(await held(seller, chain.token)).toBe(before);
  });

  test("quotes a claim exactly, without showing the ledger its secret", async () => {
    const { link, seller, quote, send, funded } = await start();
    const { secret, hash } = createSecret();
    const ref = await funded({ release: { kind: "hashlock", hash } });
    const simulate = vi.spyOn(Ledger.prototype, "simulate");
    onTestFinished(() => simulate.mockRestore());
    const { fee } = await quote(seller, { verb: "approve", ref, secret });
    expect(simulate).toHaveBeenCalledOnce();
    expect(inspect(simulate.mock.calls, { depth: 9 })).not.toMatch(
      new RegExp(`${secret.reveal()}|\\[secret]`),
    );
    for (const wrong of [createSecret().secret, new Secret("0x00")]) {
      await expect(quote(seller, { verb: "approve", ref, secret: wrong })).rejects.toMatchObject({
        code: "BAD_SECRET",
      });
    }
    expect((await send(seller, { verb: "approve", ref, secret })).fee).toBe(fee);
    expect((await link.read(ref)).escrow.secret).toBe(secret.reveal());
  });

  test("lists in pages, and keeps each contract's escrows apart", async () => {
    const { chain, link, buyer, send, funded } = await start();
    const refs = [await funded({ key: "a" }), await funded({ key: "b" }), await funded({ key: "c" })];
    const query = { party: buyer.address, limit: 2 };
    const page = await link.list(query);
    expect(page.refs).toEqual(refs.slice(0, 2));
    expect(await link.list({ ...query, cursor: page.cursor })).toEqual({ refs: refs.slice(2) });
    const { contract } = await send(buyer, { verb: "deploy" }, { gasLimit: 60_000n });
    expect(await (await chain.adapter.connect({ contract }, {})).list(query)).toEqual({ refs: [] });
  });
});

describe("the node", () => {
  test("takes a transaction only with its sender's key, and only as prepared", async () => {
    const { chain, link, buyer, stranger, signed, initiate } = await start();
    const forged = await signed(buyer, initiate(), { signer: stranger });
    expect(await link.broadcast(forged)).toMatchObject({ kind: "refused", error: { code: "REJECTED" } });
    const other = await signed(buyer, initiate({ amount: 1n }));
    for (const raw of [chain.sign(forged.payload, buyer), "junk"]) {
      await expect(link.decode(raw, other.payload)).rejects.toMatchObject({ code: "INVALID_INPUT" });
    }
  });

  test("runs the same bytes once, and proves a rival for the nonce dead", async () => {
    const { link, buyer, signed, send, initiate, held } = await start();
    const rival = await signed(buyer, initiate({ key: "rival" }));
    expect(await link.status(rival)).toEqual({ kind: "pending" });
    const { transaction } = await send(buyer, initiate());
    const before = await held(buyer);
    expect(await link.broadcast(transaction)).toEqual({ kind: "accepted" });
    expect(await held(buyer)).toBe(before);
    expect(await link.broadcast(rival)).toEqual({ kind: "conflict", expected: 1 });
    expect(await link.status(rival)).toMatchObject({ kind: "dead", error: { code: "REPLACED" } });
  });

  test("holds a transaction behind a gap in its nonces", async () => {
    const { link, buyer, send, initiate } = await start();
    const later = await send(buyer, initiate({ key: "later" }), { nonce: 1 });
    expect(later.kind).toBe("pending");
    const { height } = await send(buyer, initiate());
    expect(await link.status(later.transaction)).toMatchObject({ kind: "included", height });
  });

  test("puts what waited into one block, where the limit covers an approval that turns out to pay", async () => {
    const { chain, link, buyer, seller, quote, send, funded } = await start();
    const approve = { verb: "approve", ref: await funded() };
    const { units, fee, maxFee } = await quote(seller, approve);
    const heard = vi.fn();
    link.onBlock(heard);
    await chain.pause();
    await send(buyer, approve, units);
    const { kind, transaction } = await send(seller, approve, units);
    expect(kind).toBe("pending");
    await chain.resume();
    const status = await link.status(transaction);
    expect(status.fee).toBeGreaterThan(fee);
    expect(status.fee).toBeLessThanOrEqual(maxFee);
    expect((await link.read(approve.ref)).escrow.state).toBe("completed");
    expect(heard).toHaveBeenCalledOnce();
  });

  test("fails a transaction that runs out of gas", async () => {
    const { buyer, quote, send, initiate } = await start();
    const { units } = await quote(buyer, initiate());
    expect((await send(buyer, initiate(), { gasLimit: units.gas - 1n })).error.code).toBe("OUT_OF_GAS");
  });

  test("needs the amount and the most that the fee can be, to the unit", async () => {
    const { chain, buyer, quote, initiate } = await start();
    const poor = chain.createAccount();
    const operation = initiate({ buyer: poor.address });
    await chain.fund(poor.address, 99n + (await quote(buyer, initiate())).maxFee);
    await expect(quote(poor, operation)).rejects.toMatchObject({ code: "INSUFFICIENT_FUNDS" });
    await chain.fund(poor.address, 1n);
    expect((await quote(poor, operation)).simulated).toBe(true);
  });
});

describe("the clock", () => {
  test("when manual, moves only forward and only when told", async () => {
    const { chain, buyer, send, funded } = await start();
    const cancel = { verb: "cancel", ref: await funded() };
    await chain.advance("100s");
    expect((await send(buyer, cancel)).error.code).toBe("TOO_EARLY");
    await chain.advance("1s");
    expect((await send(buyer, cancel)).error).toBeUndefined();
    await expect(chain.setTime((await chain.time()) - 1)).rejects.toMatchObject({ code: "INVALID_DEADLINE" });
  });

  test("when live, runs on from where it was moved to, until the chain stops", async () => {
    vi.useFakeTimers({ now: 2_000_000_000_000 });
    onTestFinished(() => void vi.useRealTimers());
    const chain = createMemoryChain();
    const link = await chain.adapter.connect({}, {});
    await chain.advance("1h");
    vi.advanceTimersByTime(3_000);
    expect((await link.head()).time).toBe(2_000_003_603);
    await chain.stop();
    expect(vi.getTimerCount()).toBe(0);
    await expect(link.head()).rejects.toMatchObject({ code: "NETWORK" });
  });
});
