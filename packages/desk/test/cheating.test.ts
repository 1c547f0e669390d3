import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startDevnet as startEvm } from "@crosshold/adapter-evm/devnet";
import { startDevnet as startXrpl } from "@crosshold/adapter-xrpl/devnet";
import { createEscrows, createSecret, formatAsset, isCrossholdError } from "@crosshold/core";
import { createMemoryChain } from "@crosshold/core/memory";
import { httpTransport } from "@crosshold/core/rpc";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { Client, Wallet } from "xrpl";
import { swapId, toDeal } from "../src/protocol/deal.js";
import { lockTerms } from "../src/protocol/lock.js";
import { formatAcceptance, formatOffer, offerDigest, parseOffer } from "../src/protocol/message.js";
import { createNonce } from "../src/protocol/secret.js";
import { bytesOf, carries, HOUR, openParty, secretOf } from "./party.js";

const AMOUNT = 10_000_000n;
const CONFIRMATIONS = 3;

/** The honest desk always pays on `ours`. The cheat has no desk, and pays on any of the others. */
const chains = {
  ours: createMemoryChain({ clock: "manual" }),
  theirs: createMemoryChain({ clock: "manual" }),
};
const cheat = {};
const toClose = [];
/** Each secret that the honest desk has made or could have learnt, with its hash. */
const secrets = [];
let honest;
let anvil;
let ledger;

async function connect(chain, settings = {}) {
  const main = { ...chain.config(chain.accounts[1]), pollInterval: "20ms", ...settings };
  const escrows = await createEscrows({ backends: { main } }, { adapters: [chain.adapter] });
  toClose.push(escrows);
  return escrows.backend();
}

beforeAll(async () => {
  [chains.evm, chains.xrpl] = await Promise.all(
    [startEvm, startXrpl].map((start) => start({ clock: "manual" })),
  );
  // The two chains' clocks are days apart.
  await chains.theirs.advance("100h");
  for (const [name, chain] of Object.entries(chains)) cheat[name] = await connect(chain);
  const { contract } = await cheat.theirs.deploy();
  cheat.twin = await connect(chains.theirs, { contract });
  anvil = httpTransport(chains.evm.url, () => false);
  ledger = new Client(chains.xrpl.url);
  await ledger.connect();
  honest = await openParty({ ...chains, twin: chains.theirs }, 0, {
    settings: { twin: { contract }, evm: { confirmations: CONFIRMATIONS } },
    safety: { gap: "2h", margin: "10m", maxLock: "24h" },
    onBroadcast: ({ moment }) => (moment === "after" ? mine(CONFIRMATIONS) : undefined),
  });
  await mine(CONFIRMATIONS);
});

// Whatever the cheat has done, the desk ends up paid, refunded or never having locked.
afterEach(async () => {
  await advance(72 * HOUR);
  await honest.desk.step();
  const ends = ["completed", "refunded", "abandoned"];
  expect((await honest.desk.swaps()).filter(({ state }) => !ends.includes(state))).toEqual([]);
  const { escrows } = await (await honest.escrows.backend("ours")).list({ limit: 100 });
  expect(escrows.filter(({ buyer, state }) => buyer === address("ours", 0) && state === "funded")).toEqual(
    [],
  );
});

afterAll(async () => {
  await honest?.close();
  await Promise.all([...toClose.map((each) => each.close()), anvil?.close(), ledger?.disconnect()]);
  await Promise.all(Object.values(chains).map((chain) => chain.stop()));
});

const address = (name, index) => chains[name].accounts[index].address;
const mine = (blocks) => anvil.request("anvil_mine", [blocks, 0]);

async function advance(seconds, names = Object.keys(chains)) {
  for (const name of names) await chains[name].setTime((await chains[name].time()) + seconds);
  await mine(CONFIRMATIONS);
}

/** Sends a transaction that the adapter would not. */
async function sendRaw({ address, key }, fields) {
  const { Sequence, LastLedgerSequence, ...tx } = { Account: address, ...fields };
  const wallet = Wallet.fromSeed(key, { algorithm: key.startsWith("sEd") ? "ed25519" : "ecdsa-secp256k1" });
  const { result } = await ledger.submit(tx, { wallet });
  expect(result.engine_result).toBe("tesSUCCESS");
  await advance(0, ["xrpl"]);
}

/** The cheat's offer. Each time is in seconds from now, by its own chain. */
async function writeOffer({
  on = "theirs",
  first = 12 * HOUR,
  second = 6 * HOUR,
  stands = HOUR,
  ...rest
} = {}) {
  const { secret, hash } = rest.lock ?? createSecret();
  const leg = async (name, lasts, { asset = "native", amount = AMOUNT, netAmount = amount } = {}) => ({
    chain: cheat[name].chain,
    contract: cheat[name].contract,
    asset,
    amount: `${amount}`,
    netAmount: `${netAmount}`,
    expiresAt: (await chains[name].time()) + lasts,
  });
  const offer = {
    nonce: createNonce(),
    hash,
    maker: { ...(await leg(on, first, rest.funds)), payer: cheat[on].address },
    taker: { ...(await leg("ours", second)), payee: cheat.ours.address },
    validUntil: (await chains[on].time()) + stands,
  };
  return { offer, text: formatOffer(offer), secret };
}

/** Agrees a swap with the honest desk as `side`, up to the moment when it waits for the cheat's lock. */
async function agree(side, { on = "theirs", ...options } = {}) {
  let deal;
  let secret;
  if (side === "taker") {
    const written = await writeOffer({ on, ...options });
    await honest.desk.accept(written.text);
    deal = toDeal(written.offer, { payee: address(on, 0), payer: address("ours", 0) });
    secret = written.secret;
  } else {
    const get = { backend: on, amount: AMOUNT, ...options.funds };
    const { swap, offer } = await honest.desk.offer({ give: { backend: "ours", amount: AMOUNT }, get });
    const addresses = { payee: cheat.ours.address, payer: cheat[on].address };
    await honest.desk.confirm(
      formatAcceptance({ swap: swap.id, offer: offerDigest(parseOffer(offer)), ...addresses }),
    );
    deal = toDeal(parseOffer(offer), addresses);
    secret = secretOf(honest, offer);
    await honest.desk.step();
  }
  secrets.push({ secret, hash: deal.hash });
  const read = async () => (await honest.desk.swaps()).find(({ id }) => id === swapId(deal.hash));
  const step = () => honest.desk.step().then(read);
  const ownLocks = async () =>
    (await cheat.ours.list({ party: address("ours", 0), limit: 100 })).escrows.filter(
      ({ buyer, release }) => buyer === address("ours", 0) && release.hash === deal.hash,
    );
  if (side === "maker") expect(await ownLocks()).toMatchObject([{ state: "funded" }]);
  const terms = lockTerms(deal, side === "maker" ? "taker" : "maker");

  return {
    deal,
    secret,
    terms,
    step,
    ownLocks,
    lock: async (changes = {}, name = on) => (await cheat[name].initiate({ ...terms, ...changes })).escrow,
    /** The desk neither funds nor discloses: it broadcasts nothing at all. */
    async expectHeldBack() {
      const before = honest.broadcasts().length;
      const swap = await step();
      expect(honest.broadcasts()).toHaveLength(before);
      expect(swap.get?.state).not.toBe("claimed");
      expect(await ownLocks()).toHaveLength(side === "maker" ? 1 : 0);
      expect(carries(honest.sent(), secret)).toBe(false);
      return swap;
    },
    /** The taker funds, or the maker claims. */
    async expectGoesAhead() {
      const swap = await step();
      expect(swap.get?.state, swap.problem).toBe(side === "maker" ? "claimed" : "locked");
      expect(await ownLocks()).toMatchObject([{ state: "funded" }]);
      expect(carries(honest.sent(), secret)).toBe(side === "maker");
    },
  };
}

async function expectRefused(text, reason) {
  const before = [await honest.desk.swaps(), honest.broadcasts()];
  const error = await honest.desk.accept(text).catch((error) => error);
  expect(isCrossholdError(error)).toBe(true);
  expect(error.message).toMatch(reason);
  await honest.desk.step();
  expect([await honest.desk.swaps(), honest.broadcasts()]).toEqual(before);
}

describe("an offer", () => {
  test("whose maker's lock outlasts the taker's by the gap is taken, by each chain's own clock", async () => {
    for (const first of [48 * HOUR, 26 * HOUR]) {
      const swap = await agree("taker", { first, second: 24 * HOUR });
      await swap.lock();
      await swap.expectGoesAhead();
    }
  });

  test.each([
    ["ends with the taker's", { first: 24 * HOUR, second: 24 * HOUR }, /outlast/],
    ["ends a second short of the gap", { first: 26 * HOUR - 1, second: 24 * HOUR }, /outlast/],
    ["ends before the taker's", { first: 12 * HOUR, second: 24 * HOUR }, /outlast/],
    ["has ended", { first: -1, stands: -2 }, /deadline .* has passed|offer ended/],
  ])("whose maker's lock %s is refused", async (_, times, reason) => {
    await expectRefused((await writeOffer(times)).text, reason);
  });

  test("that would lock the taker's funds for a week is refused", async () => {
    await expectRefused((await writeOffer({ first: 192 * HOUR, second: 168 * HOUR })).text, /limit/);
  });

  test("that has expired is refused", async () => {
    await expectRefused((await writeOffer({ stands: -1 })).text, /offer ended/);
  });

  test("under the hash of a completed swap is refused after a restart", async () => {
    const lock = createSecret();
    const swap = await agree("taker", { lock });
    await swap.lock();
    await cheat.ours.approve((await swap.step()).give.id, { secret: lock.secret });
    expect((await swap.step()).state).toBe("completed");
    await honest.restart();
    await expectRefused((await writeOffer({ lock })).text, /hash|already/);
  });

  test("under the hash of the desk's own offer is refused", async () => {
    const { deal } = await agree("maker");
    await expectRefused((await writeOffer({ lock: deal })).text, /hash|already|own/);
  });
});

describe.each(["taker", "maker"])("an honest %s", (side) => {
  test.each([
    ["in another contract, even one that it trusts", () => ({}), "twin"],
    ["on another chain", () => ({}), "ours"],
    ["of another asset", () => ({ asset: chains.theirs.token })],
    ["of one unit less", () => ({ amount: AMOUNT - 1n })],
    ["to another payee", () => ({ seller: address("theirs", 2) })],
    ["under another hash", () => ({ release: { kind: "hashlock", hash: createSecret().hash } })],
    ["that ends a second early", ({ expiresAt }) => ({ expiresAt: expiresAt - 1 })],
    ["that is revocable", () => ({ revocable: true })],
    ["that is not funded", () => ({ fund: false })],
  ])("ignores a lock %s, and still finds the real one", async (_, change, name?) => {
    const swap = await agree(side);
    await swap.lock(change(swap.terms), name);
    await swap.expectHeldBack();
    await swap.lock();
    await swap.expectGoesAhead();
  });

  test.each([
    ["a destination tag", () => ({ DestinationTag: 7 })],
    ["a condition for a 33-byte secret", ({ Condition }) => ({ Condition: Condition.replace(/20$/, "21") })],
    ["a release time that leaves no time to claim", ({ CancelAfter }) => ({ FinishAfter: CancelAfter - 1 })],
  ])("ignores an XRPL lock with the right memo and %s", async (_, change) => {
    const swap = await agree(side, { on: "xrpl" });
    const [{ unsigned }] = (await cheat.xrpl.prepare("initiate", swap.terms)).transactions;
    await sendRaw(chains.xrpl.accounts[1], { ...unsigned, ...change(unsigned) });
    await swap.expectHeldBack();
    await sendRaw(chains.xrpl.accounts[1], unsigned);
    await swap.expectGoesAhead();
  });

  test("ignores a lock that is already settled", async () => {
    const swap = await agree(side);
    await (await honest.escrows.backend("theirs")).cancel((await swap.lock()).id);
    await swap.expectHeldBack();
  });

  test("takes an issuer's fee only as far as it was agreed", async () => {
    const { issuer, token } = chains.xrpl;
    const funds = { asset: formatAsset(token), amount: 100n * 10n ** 15n, netAmount: 80n * 10n ** 15n };
    const charge = (TransferRate) => sendRaw(issuer, { TransactionType: "AccountSet", TransferRate });
    onTestFinished(() => charge(0));
    const short = await agree(side, { on: "xrpl", funds });
    await charge(1_260_000_000);
    expect((await short.lock()).netAmount).toBeLessThan(funds.netAmount);
    expect((await short.expectHeldBack()).problem).toMatch(/delivers/);

    await charge(1_250_000_000);
    const exact = await agree(side, { on: "xrpl", funds });
    await exact.lock();
    await exact.expectGoesAhead();
  });

  test("waits for a lock to be final", async () => {
    const swap = await agree(side, { on: "evm" });
    await swap.lock();
    await mine(CONFIRMATIONS - 2);
    await swap.expectHeldBack();
    await mine(1);
    await swap.expectGoesAhead();
  });

  test.each(["drops", "mines again as a failure"])("never trusts a lock that a reorg %s", async (fate) => {
    const swap = await agree(side, { on: "evm" });
    const snapshot = await anvil.request("evm_snapshot", []);
    const { hash } = (await (await connect(chains.evm)).initiate(swap.terms)).transactions[0];
    const raw = await anvil.request("eth_getRawTransactionByHash", [hash]);
    await swap.expectHeldBack();
    await anvil.request("evm_revert", [snapshot]);
    if (fate !== "drops") {
      // For one block the contract is code that always reverts.
      const { contract } = cheat.evm;
      const code = await anvil.request("eth_getCode", [contract, "latest"]);
      await anvil.request("anvil_setCode", [contract, "0x5f5ffd"]);
      await anvil.request("eth_sendRawTransactionSync", [raw]);
      await mine(1);
      await anvil.request("anvil_setCode", [contract, code]);
      expect(await anvil.request("eth_getTransactionReceipt", [hash])).toMatchObject({ status: "0x0" });
    }
    await mine(5);
    await swap.expectHeldBack();
  });

  test("is refunded at the first second allowed when the other side goes silent", async () => {
    const swap = await agree(side);
    if (side === "taker") await swap.lock();
    await swap.step();
    await chains.ours.setTime(swap.deal[side].expiresAt);
    expect((await swap.step()).state).toBe("open");
    await chains.ours.advance("1s");
    expect((await swap.step()).state).toBe("refunded");
    expect(await swap.ownLocks()).toMatchObject([{ state: "cancelled", payout: { buyer: AMOUNT } }]);
  });

  test("whose claim fails in a block is not paid, and tries again into the margin", async () => {
    const swap = await agree(side);
    const { id, expiresAt } = await swap.lock();
    if (side === "taker") await cheat.ours.approve((await swap.step()).give.id, { secret: swap.secret });
    const backend = await honest.escrows.backend("theirs");
    const before = (await backend.balance()).amount;
    honest.alterCost = (cost) => ({ ...cost, units: { ...cost.units, gasLimit: cost.units.gas - 1n } });
    const failed = await swap.step().finally(() => (honest.alterCost = undefined));
    expect(failed).toMatchObject({ state: "open", next: "claim", problem: expect.any(String) });
    expect(carries(honest.sent(), swap.secret)).toBe(true);
    expect((await backend.query(id)).state).toBe("funded");
    expect((await backend.balance()).amount).toBeLessThan(before);

    await chains.theirs.setTime(expiresAt - 30);
    const { get } = await swap.step();
    expect(get.state).toBe("claimed");
    expect((await backend.balance()).amount).toBe(before + AMOUNT - get.fees);
  });

  test("collects a payout that became a credit", async () => {
    const swap = await agree(side);
    const { id } = await swap.lock();
    if (side === "taker") await cheat.ours.approve((await swap.step()).give.id, { secret: swap.secret });
    await chains.theirs.setReceiving(address("theirs", 0), false);
    const stuck = await swap.step().finally(() => chains.theirs.setReceiving(address("theirs", 0), true));
    expect(stuck).toMatchObject({ state: "open", next: "claim" });
    expect((await cheat.theirs.query(id)).credits).toHaveLength(1);
    await swap.step();
    expect(await cheat.theirs.query(id)).toMatchObject({ state: "completed", credits: [] });
  });
});

describe("late in a swap", () => {
  test("the taker does not fund once the gap has shrunk, though it was safe to accept", async () => {
    const swap = await agree("taker");
    await swap.lock();
    await advance(4 * HOUR + 1, ["theirs"]);
    await swap.expectHeldBack();
  });

  test("the maker keeps its secret when the lock comes with 30 seconds left", async () => {
    const swap = await agree("maker");
    await advance(6 * HOUR - 30);
    await swap.lock();
    await swap.expectHeldBack();
  });

  test("the maker keeps its secret when its own lock is already back with it", async () => {
    const swap = await agree("maker");
    await cheat.ours.cancel((await swap.ownLocks())[0].id);
    expect((await swap.step()).state).toBe("refunded");
    await swap.lock();
    await swap.expectHeldBack();
  });

  test("the taker claims with 30 seconds left, since the secret is public", async () => {
    const swap = await agree("taker");
    const { id, expiresAt } = await swap.lock();
    await cheat.ours.approve((await swap.step()).give.id, { secret: swap.secret });
    await chains.theirs.setTime(expiresAt - 30);
    expect((await swap.step()).state).toBe("completed");
    expect((await cheat.theirs.query(id)).state).toBe("completed");
  });
});

test("after its store is lost, a desk reveals nothing for dust, and dust hides no real lock", async () => {
  const dust = async (swap) => {
    await swap.lock({ amount: 1n, key: "dust" });
    await swap.lock({ amount: 1n });
    await swap.lock({ revocable: true });
  };
  const [onlyDust, both, later] = [await agree("maker"), await agree("maker"), await agree("maker")];
  const taken = await agree("taker");
  await dust(taken);
  const real = await taken.lock();
  await cheat.ours.approve((await taken.step()).give.id, { secret: taken.secret });
  for (const swap of [onlyDust, both, later]) await dust(swap);
  await both.lock();
  await both.lock({ amount: 2n });

  await honest.restart({ loseStore: true });
  const hashes = (await honest.desk.recover()).map(({ hash }) => hash);
  expect(hashes.sort()).toEqual([onlyDust, both, later, taken].map(({ deal }) => deal.hash).sort());
  await both.expectGoesAhead();
  expect((await cheat.theirs.query(real.id)).state).toBe("completed");
  await onlyDust.expectHeldBack();
  await later.expectHeldBack();
  await later.lock();
  await later.expectGoesAhead();

  await advance(12 * HOUR + 1);
  expect((await onlyDust.step()).state).toBe("refunded");
  expect(carries(honest.sent(), onlyDust.secret)).toBe(false);
});

test("no secret and no desk key is in the store's files or the log", async () => {
  const swap = await agree("maker");
  await swap.lock();
  await swap.expectGoesAhead();
  await honest.restart();
  const files = honest.stores
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name)));
  const stored = (needle) => files.some((file) => file.includes(needle));
  // What the desk does keep is found this way.
  expect(stored(swap.deal.hash.slice(2))).toBe(true);
  expect(honest.log.some((line) => line.includes("approve"))).toBe(true);

  for (const secret of [honest.key, ...secrets.map((each) => each.secret)]) {
    const bytes = bytesOf(secret);
    expect([bytes, bytes.toString("hex"), bytes.toString("base64url")].some(stored)).toBe(false);
    expect(carries([honest.log.join()], secret)).toBe(false);
  }
});
