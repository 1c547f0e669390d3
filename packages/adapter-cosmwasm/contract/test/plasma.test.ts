import { SigningCosmWasmClient } from "@cosmjs/cosmwasm";
import { fromHex, toBech32 } from "@cosmjs/encoding";
import { DirectSecp256k1Wallet } from "@cosmjs/proto-signing";
import { calculateFee } from "@cosmjs/stargate";
import { QueryAccountRequest, QueryAccountResponse } from "cosmjs-types/cosmos/auth/v1beta1/query";
import { ContinuousVestingAccount, DelayedVestingAccount } from "cosmjs-types/cosmos/vesting/v1beta1/vesting";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { accounts, GAS_PRICE, NATIVE, PREFIX, STABLE } from "../../devnet/accounts.js";
import { startChain } from "../../test/chain.js";

const FEE = calculateFee(600_000, GAS_PRICE);
const usd = (amount) => ({ denom: STABLE, amount: String(amount) });
const stake = (amount) => ({ denom: NATIVE, amount: String(amount) });
const unused = (byte) => toBech32(PREFIX, new Uint8Array(20).fill(byte));
const PARTIAL = { otc_type: "PartialFill", partial_fills_enabled: true };
const AIRDROP = {
  otc_type: "AirDrop",
  asking_price: stake(0),
  partial_fills_enabled: true,
  whitelist_enabled: true,
};

let chain, contract, maker, alice, bob, loner;

async function connect({ address, key }) {
  const wallet = await DirectSecp256k1Wallet.fromKey(fromHex(key), PREFIX);
  const options = { broadcastPollIntervalMs: 20 };
  const client = await SigningCosmWasmClient.connectWithSigner(chain.url, wallet, options);
  /** Resolves to the attributes of the contract's event. */
  async function send(message, ...coins) {
    const { events } = await client.execute(address, contract, message, FEE, "", coins);
    const { attributes } = events.find(({ type }) => type === "wasm");
    return Object.fromEntries(attributes.map(({ key, value }) => [key, value]));
  }
  return {
    address,
    client,
    send,
    take: (id, ...coins) => send({ taker_deposit: { id, vesting_account: null } }, ...coins),
    refund: (id) => send({ refund: { id } }),
    setTaker: (id, taker) => send({ set_taker: { id, taker } }),
    whitelist: (id, whitelist, remove = false) => send({ whitelist_action: { id, whitelist, remove } }),
  };
}

/** Offers 100 uusd for 50 ustake, unless told otherwise. */
async function create(terms = {}, coins = [usd(100)], by = maker) {
  const event = await by.send(
    { create: { otc_type: "Standard", asking_price: stake(50), ...terms } },
    ...coins,
  );
  expect(event.action).toBe("create");
  return Number(event.id);
}
const query = (message) => maker.client.queryContractSmart(contract, message);
const deal = (id) => query({ escrow: { id } });
const refused = (attempt, name) => expect(attempt).rejects.toThrow(`${name}: `);
const balance = async (address, denom = STABLE) =>
  BigInt((await maker.client.getBalance(address, denom)).amount);

/** How the balances of `[address, denom]` pairs change during `action`. */
async function moves(holdings, action) {
  const read = () => Promise.all(holdings.map(([address, denom]) => balance(address, denom)));
  const before = await read();
  await action();
  return (await read()).map((amount, index) => amount - before[index]);
}

beforeAll(async () => {
  chain = await startChain({ dialect: "plasma" });
  contract = chain.config().contract;
  [maker, alice, bob, loner] = await Promise.all(accounts.slice(0, 4).map(connect));
});
afterAll(() => chain?.stop());

describe("a Standard deal", () => {
  it("swaps the deposit for exactly the price, once, with no fee", async () => {
    const id = await create({ title: "Title", description: "Text" });
    for (const coins of [[], [stake(49)], [stake(51)], [usd(50)], [stake(50), usd(1)]]) {
      await refused(alice.take(id, ...coins), "InvalidAmount");
    }
    await refused(maker.take(id, stake(50)), "Unauthorized");
    const holdings = [[alice.address], [maker.address, NATIVE], [contract], [contract, NATIVE]];
    expect(await moves(holdings, () => alice.take(id, stake(50)))).toEqual([100n, 50n, -100n, 0n]);
    expect(await deal(id)).toMatchObject({
      maker: maker.address,
      taker: alice.address,
      created_at: await chain.time(),
      title: "Title",
      description: "Text",
      maker_balance: [usd(100)],
      taker_balance: [stake(50)],
      status: "Completed",
    });
    await refused(bob.take(id, stake(50)), "InvalidState");
    await refused(maker.refund(id), "InvalidState");
    expect(await query({ config: {} })).toEqual({ maker_fee: "0", taker_fee: "0" });
  });

  it("is for its taker alone, in either case of bech32", async () => {
    const id = await create({ taker: alice.address.toUpperCase() });
    await refused(bob.take(id, stake(50)), "Unauthorized");
    await refused(bob.setTaker(id, bob.address), "Unauthorized");
    await refused(maker.setTaker(id, bob.address), "InvalidState");
    expect(await alice.take(id, stake(50))).toMatchObject({ received: "100", status: "Completed" });
  });

  it("can be made private by its maker, and reserved by nobody else", async () => {
    const id = await create();
    await refused(bob.setTaker(id, alice.address), "Unauthorized");
    await bob.setTaker(id, bob.address);
    expect((await deal(id)).taker).toBeNull();
    await maker.setTaker(id, alice.address);
    await refused(bob.take(id, stake(50)), "Unauthorized");
    expect((await deal(id)).taker).toBe(alice.address);
  });

  it("is open from after start_time through end_time, and then anyone refunds the maker", async () => {
    const start = (await chain.time()) + 100;
    const times = { start_time: start, end_time: start + 100 };
    const [taken, lapsed] = [await create(times), await create(times)];
    await chain.setTime(start);
    await refused(alice.take(taken, stake(50)), "TooEarly");
    await chain.setTime(times.end_time);
    await alice.take(taken, stake(50));
    await refused(bob.refund(lapsed), "TooEarly");
    await chain.setTime(times.end_time + 1);
    await refused(alice.take(lapsed, stake(50)), "Expired");
    expect(await moves([[maker.address], [bob.address]], () => bob.refund(lapsed))).toEqual([100n, 0n]);
    expect(await deal(lapsed)).toMatchObject({ status: "Completed", taker_balance: [] });
  });

  it("is refunded only by its maker if it never expires", async () => {
    const id = await create();
    await refused(bob.refund(id), "Unauthorized");
    await refused(maker.send({ refund: { id } }, usd(1)), "InvalidAmount");
    expect(await moves([[maker.address]], () => maker.refund(id))).toEqual([100n]);
    await refused(maker.refund(1e9), "NotFound");
  });
});

describe("create", () => {
  it.each([
    ["Burn", { otc_type: "Burn" }],
    ["partial fills on a Standard deal", { partial_fills_enabled: true }],
    ["a minimum on a Standard deal", { partial_fill_minimum: "1" }],
    ["a whitelist on a Standard deal", { whitelist_enabled: true }],
    ["a taker on a PartialFill", { ...PARTIAL, taker: unused(1) }],
    ["a maximum on a PartialFill", { ...PARTIAL, partial_fill_maximum: "1" }],
    ["a whitelist on a PartialFill", { ...PARTIAL, whitelist_enabled: true }],
    ["a taker on an AirDrop", { ...AIRDROP, taker: unused(1) }],
    ["an AirDrop without a whitelist", { ...AIRDROP, whitelist_enabled: false }],
    ["an AirDrop with a price", { ...AIRDROP, asking_price: stake(1) }],
    ["a price of zero", { asking_price: stake(0) }],
    ["a malformed denom", { asking_price: { denom: "u usd", amount: "1" } }],
    ["another chain's address", { taker: toBech32("kujira", new Uint8Array(20)) }],
    ["the maker as taker", { taker: accounts[0].address }],
    ["a title of 258 bytes", { title: "é".repeat(129) }],
    ["a description of 2,049 bytes", { description: "x".repeat(2049) }],
    ["milliseconds", { end_time: 2e12 }],
    ["a start at the end", { start_time: 4e9, end_time: 4e9 }],
    ["vesting with no end", { vesting_enabled: true }],
    ["a vesting end without vesting", { vesting_end_time: 4e9 }],
  ])("refuses %s", (_, terms) => refused(create(terms), "InvalidTerms"));

  it("refuses a past deadline, the contract as taker, and any deposit but one coin", async () => {
    await refused(create({ end_time: (await chain.time()) - 1 }), "Expired");
    await refused(create({ taker: contract }), "InvalidTerms");
    await refused(create({}, []), "InvalidAmount");
    await refused(create({}, [stake(1), usd(1)]), "InvalidAmount");
  });
});

describe("a PartialFill deal", () => {
  it("shows what is left, and refunds just that", async () => {
    const id = await create(PARTIAL);
    await alice.take(id, stake(10));
    await refused(bob.take(id, stake(41)), "InvalidAmount");
    const balances = { maker_balance: [usd(80)], taker_balance: [stake(10)], asking_price: stake(50) };
    expect(await deal(id)).toMatchObject({ ...balances, status: "Active", taker: null });
    expect(await moves([[maker.address]], () => maker.refund(id))).toEqual([80n]);
    expect(await deal(id)).toMatchObject({ ...balances, status: "Completed" });
  });

  it("refuses a fill that gets nothing, and ends when the rest would buy nothing", async () => {
    const id = await create({ ...PARTIAL, asking_price: stake(10) }, [usd(3)]);
    await refused(alice.take(id, stake(3)), "InvalidAmount");
    expect(await alice.take(id, stake(9))).toMatchObject({
      received: "2",
      returned: "1",
      status: "Completed",
    });
  });

  it("rounds each fill against the taker, and strands nothing", async () => {
    const amount = fc.bigInt(10n, 1_000_000n);
    const percents = fc.array(fc.bigInt(1n, 99n), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(amount, amount, percents, async (deposit, price, parts) => {
      const id = await create({ ...PARTIAL, asking_price: stake(price) }, [usd(deposit)]);
      let [paid, got] = [0n, 0n];
      const holdings = [[alice.address], [maker.address], [maker.address, NATIVE], [contract]];
      const moved = await moves(holdings, async () => {
        for (const percent of [...parts, 100n]) {
          const payment = ((price - paid) * percent) / 100n;
          if (payment * deposit < price) continue;
          const received = BigInt((await alice.take(id, stake(payment))).received);
          expect(received * price).toBeLessThanOrEqual(payment * deposit);
          expect((received + 1n) * price).toBeGreaterThan(payment * deposit);
          [paid, got] = [paid + payment, got + received];
        }
      });
      expect(got).toBeLessThanOrEqual((paid * deposit) / price);
      expect(moved).toEqual([got, deposit - got, paid, -deposit]);
      expect(await deal(id)).toMatchObject({ status: "Completed", maker_balance: [] });
    });
    await fc.assert(property, { seed: 6, numRuns: 10, endOnFailure: true });
  });
});

describe("an AirDrop", () => {
  it("holds each address to its limit over all claims, even if it is listed again", async () => {
    const id = await create({ ...AIRDROP, partial_fill_maximum: "70" });
    const limit = (maximum_amount) => [{ address: alice.address, minimum_amount: "0", maximum_amount }];
    await refused(alice.take(id), "Unauthorized");
    await refused(alice.whitelist(id, limit("100")), "Unauthorized");
    await maker.whitelist(id, [...limit("30"), { address: bob.address }]);
    await refused(alice.take(id, stake(1)), "InvalidAmount");
    expect(await moves([[alice.address]], () => alice.take(id))).toEqual([30n]);
    await refused(alice.take(id), "InvalidAmount");
    await maker.whitelist(id, limit("30"), true);
    await refused(alice.take(id), "Unauthorized");
    await maker.whitelist(id, limit("40"));
    expect((await alice.take(id)).received).toBe("10");
    expect(await query({ allowance: { id, address: alice.address } })).toMatchObject({ claimed: "40" });
    expect((await bob.take(id)).received).toBe("60");
    expect(await deal(id)).toMatchObject({ status: "Completed", maker_balance: [] });
  });

  it("refuses a claim under the minimum, an address with no limit, and too long a list", async () => {
    const id = await create({ ...AIRDROP, partial_fill_minimum: "0", partial_fill_maximum: "0" });
    const entry = { address: alice.address, minimum_amount: "101", maximum_amount: "200" };
    await refused(maker.whitelist(id, [{ address: alice.address }]), "InvalidTerms");
    await refused(maker.whitelist(id, Array(101).fill(entry)), "InvalidTerms");
    await maker.whitelist(id, [entry]);
    await refused(alice.take(id), "InvalidAmount");
  });
});

it("refuses an AirDrop that disables partial fills, and enables them if it does not say", async () => {
  await expect(create({ ...AIRDROP, partial_fills_enabled: false })).rejects.toThrow(
    "InvalidTerms: an AirDrop cannot disable partial fills",
  );
  const id = await create({ ...AIRDROP, partial_fills_enabled: null });
  expect((await deal(id)).partial_fills_enabled).toBe(true);
});

describe("vesting", () => {
  const take = (id, vesting_account) => alice.send({ taker_deposit: { id, vesting_account } }, stake(50));

  it.each([
    [false, ContinuousVestingAccount, unused(2)],
    [true, DelayedVestingAccount, unused(3)],
  ])("locks the payout in a new account (delayed: %s)", async (vesting_delayed, type, address) => {
    const id = await create({ vesting_enabled: true, vesting_end_time: 2.1e9, vesting_delayed });
    await refused(take(id, null), "InvalidTerms");
    await expect(take(id, bob.address)).rejects.toThrow("already exists");
    await take(id, address);
    const { value } = await alice.client.getCometClient().abciQuery({
      path: "/cosmos.auth.v1beta1.Query/Account",
      data: QueryAccountRequest.encode({ address }).finish(),
    });
    const { account } = QueryAccountResponse.decode(value);
    expect(account.typeUrl).toBe(type.typeUrl);
    const { baseVestingAccount } = type.decode(account.value);
    expect(baseVestingAccount).toMatchObject({ originalVesting: [usd(100)], endTime: 2_100_000_000n });
    expect(await balance(address)).toBe(100n);
  });

  it("lets only a named taker replace an account that a stranger has sent a coin", async () => {
    const [spoilt, fresh, later] = [unused(21), unused(22), unused(23)];
    const terms = { vesting_enabled: true, vesting_end_time: 2.1e9, vesting_account: spoilt };
    const [named, open] = [await create({ ...terms, taker: alice.address }), await create(terms)];
    await bob.client.sendTokens(bob.address, spoilt, [stake(1)], FEE);
    await expect(take(named, spoilt)).rejects.toThrow("already exists");
    await refused(
      bob.send({ taker_deposit: { id: named, vesting_account: fresh } }, stake(50)),
      "Unauthorized",
    );
    expect(await moves([[fresh], [spoilt]], () => take(named, fresh))).toEqual([100n, 0n]);

    await refused(take(open, later), "InvalidTerms");
    await maker.setTaker(open, alice.address);
    expect(await moves([[later]], () => take(open, later))).toEqual([100n]);
  });

  it("pays only an account that the taker names, and outright once vesting has ended", async () => {
    const end = (await chain.time()) + 100;
    const id = await create({ vesting_enabled: true, vesting_end_time: end, vesting_account: bob.address });
    await refused(take(id, null), "InvalidTerms");
    await refused(take(id, unused(4)), "InvalidTerms");
    await refused(take(await create(), unused(4)), "InvalidTerms");
    await chain.setTime(end);
    expect(await moves([[bob.address]], () => take(id, bob.address))).toEqual([100n]);
  });
});

it("lists deals by party and state, in pages both ways", async () => {
  const { pagination: before } = await query({ market_escrow_active_list: {} });
  const ids = [];
  for (const terms of [{}, { taker: unused(5) }, {}]) ids.push(await create(terms, [usd(1)], loner));
  await loner.refund(ids[2]);
  const page = async (message) => {
    const { data, pagination } = await query(message);
    return [data.map(({ id }) => id), pagination.next_key, pagination.total];
  };
  const made = (options) => page({ maker_escrow_list: { maker: loner.address, limit: 2, ...options } });
  expect(await made({ sort_asc: true })).toEqual([[ids[0], ids[1]], ids[1], 3]);
  expect(await made({ sort_asc: true, start_after: ids[1] })).toEqual([[ids[2]], null, 3]);
  expect(await made({ start_after: ids[2] })).toEqual([[ids[1], ids[0]], null, 3]);
  expect(await page({ taker_escrow_list: { taker: unused(5) } })).toEqual([[ids[1]], null, 1]);
  expect(await page({ market_escrow_active_list: { limit: 1 } })).toEqual([
    [ids[1]],
    ids[1],
    before.total + 2,
  ]);
  const [all, , total] = await page({ market_escrow_list: { limit: 1000 } });
  expect([all.length, total]).toEqual([Math.min(20, ids[2]), ids[2]]);
});
