import { ZeroAddress, ZeroHash } from "ethers";
import { describe, expect, test } from "vitest";
import { escrowAbi, Mode, startChain } from "./chain.js";
import { DAY, HASHLOCK, NATIVE, pack, SECRET } from "./terms.js";

const chain = await startChain();
const { buyer, seller, stranger, arbiters } = chain.accounts;
const contract = chain.escrow.address;
const locked = (changes) => chain.funded({ release: HASHLOCK, ...changes });
const claim = (terms, gas) => chain.approve(terms, { from: stranger, secret: SECRET, gas });
const estimateClaim = async (terms) =>
  Number(await chain.rpc("eth_estimateGas", chain.request(stranger, "approve", [pack(terms), SECRET])));
const creditsOf = async (terms) => {
  const { buyerCredit, sellerCredit } = await chain.query(terms);
  return [buyerCredit, sellerCredit];
};
const reentryError = async (payee) => escrowAbi.getError((await payee.read("reentryError"))[0])?.name;

describe("a claim at the gas limit that the node estimates", () => {
  test.each([100_000, 280_000])("pays a seller whose hook burns %i gas", async (burnt) => {
    const terms = await locked({ seller: (await chain.payee(Mode.Burn, burnt)).address });
    await claim(terms, await estimateClaim(terms));
    expect(await chain.balance(terms.seller)).toBe(100n);
  });

  test("pays a token behind two proxies", async () => {
    const terms = await locked({ asset: (await chain.token("ProxiedToken")).asset });
    await claim(terms, await estimateClaim(terms));
    expect(await chain.balance(seller, terms.asset)).toBe(100n);
  });

  test.each(["Revert", "BurnAll", "ReturnHugeData"])("credits a seller whose hook does %s", async (mode) => {
    const terms = await locked({ seller: (await chain.payee(Mode[mode])).address });
    const limit = await estimateClaim(terms);
    expect(limit).toBeLessThan(450_000);
    expect((await claim(terms, limit)).events.map(({ name }) => name)).toEqual(["Completed", "Credited"]);
    expect(await creditsOf(terms)).toEqual([0n, 100n]);
  });
});

describe("a claim that is short of gas", () => {
  test.each([
    ["the coin", async () => ({ asset: NATIVE })],
    ["an NFT", async () => ({ asset: await chain.nft(), amount: 1n })],
  ])("never turns %s into a credit", async (_, deposit) => {
    // Failing at once leaves the contract enough gas to write a credit, which burning it all would not.
    const payee = await chain.payee(Mode.DemandGas, 200_000);
    const terms = await locked({ seller: payee.address, ...(await deposit()) });
    let gas = 40_000;
    while ((await claim(terms, gas)).outcome !== "ok" && gas < 500_000) gas += 20_000;
    expect(await chain.balance(payee.address, terms.asset)).toBe(terms.amount);
  });

  test("does not credit a seller that fails at once, since more gas might have helped", async () => {
    const terms = await locked({ seller: (await chain.payee(Mode.Revert)).address });
    expect((await claim(terms, 300_000)).outcome).toBe("InsufficientGas");
  });
});

describe("a credit", () => {
  test("is collected once, by its owner, to any account that can receive it", async () => {
    const from = (await chain.payee(Mode.Revert)).address;
    const terms = await locked({ seller: from });
    await claim(terms);
    const [to] = arbiters;
    const before = await chain.balance(to);
    for (const [options, outcome] of [
      [{ from: stranger }, "NothingToWithdraw"],
      [{ from: buyer }, "NothingToWithdraw"],
      [{ from }, "TransferFailed"],
      [{ from, to: ZeroAddress }, "TransferFailed"],
      [{ from, to: contract }, "TransferFailed"],
      [{ from, to }, "ok"],
      [{ from, to }, "NothingToWithdraw"],
    ]) {
      expect((await chain.withdraw(terms, options)).outcome).toBe(outcome);
    }
    expect(await chain.balance(to)).toBe(before + 100n);
  });

  test("reaches a payee that needs more than a payout's gas", async () => {
    const from = (await chain.payee(Mode.Burn, 400_000)).address;
    const terms = await locked({ seller: from });
    await claim(terms);
    expect(await creditsOf(terms)).toEqual([0n, 100n]);
    await chain.withdraw(terms, { from });
    expect(await chain.balance(from)).toBe(100n);
  });

  test("holds a blacklisted seller's tokens, and another escrow still pays", async () => {
    const token = await chain.token("BlacklistToken");
    const { asset } = token;
    const [terms, other] = [await locked({ asset }), await locked({ asset, seller: arbiters[0] })];
    await token.write(stranger, "setBlacklisted", seller, true);
    await claim(terms);
    await claim(other);
    await chain.withdraw(terms, { from: seller, to: arbiters[1] });
    expect([await chain.balance(arbiters[0], asset), await chain.balance(arbiters[1], asset)]).toEqual([
      100n,
      100n,
    ]);
  });

  test("holds an NFT that its payee refuses", async () => {
    const from = (await chain.payee(Mode.Revert)).address;
    const terms = await locked({ seller: from, asset: await chain.nft(), amount: 1n });
    await claim(terms);
    await chain.withdraw(terms, { from, to: seller });
    expect(await chain.balance(seller, terms.asset)).toBe(1n);
  });

  test("for a seller that burns all gas does not cost the buyer its share of a ruling", async () => {
    const arbitration = { arbiters: [arbiters[0]], threshold: 1, rulingPeriod: DAY };
    const terms = await chain.funded({ seller: (await chain.payee(Mode.BurnAll)).address, arbitration });
    await chain.dispute(terms, { from: buyer });
    const before = await chain.balance(buyer);
    await chain.rule(terms, { from: arbiters[0], sellerShare: 30n });
    expect([await chain.balance(buyer), await creditsOf(terms)]).toEqual([before + 70n, [0n, 30n]]);
  });

  test("of a payment's buyer is in the price's asset", async () => {
    const from = (await chain.payee(Mode.Revert)).address;
    const { asset } = await chain.token("TestToken", [from]);
    const terms = await chain.funded({
      buyer: from,
      asset,
      release: { kind: "payment", asset: NATIVE, amount: 7n },
    });
    await chain.approve(terms, { from: seller });
    const before = await chain.balance(arbiters[0]);
    await chain.withdraw(terms, { from, to: arbiters[0] });
    expect([await chain.balance(arbiters[0]), await chain.balance(seller, asset)]).toEqual([
      before + 7n,
      100n,
    ]);
  });

  test("is never what a seller gets for paying a price", async () => {
    const token = await chain.token("BlacklistToken");
    const terms = await chain.funded({
      asset: token.asset,
      release: { kind: "payment", asset: NATIVE, amount: 7n },
    });
    await token.write(stranger, "setBlacklisted", contract, true);
    expect((await chain.approve(terms, { from: seller })).outcome).toBe("TransferFailed");
  });
});

describe("re-entry", () => {
  test("does not include one call after another in the same transaction", async () => {
    const payee = await chain.payee();
    const terms = pack(await chain.funded({ seller: payee.address }));
    const calls = [
      escrowAbi.encodeFunctionData("approve", [terms, "0x"]),
      escrowAbi.encodeFunctionData("cancel", [terms]),
    ];
    const before = await chain.balance(buyer);
    await payee.write(stranger, "executeAll", contract, calls);
    expect(await chain.balance(buyer)).toBe(before + 100n);
  });

  test.each([["approve", SECRET], ["cancel"], ["withdraw", stranger]])(
    "into %s by a payee is refused, and it is paid once",
    async (verb, ...args) => {
      const payee = await chain.payee();
      const terms = await locked({ seller: payee.address });
      await locked();
      await payee.write(
        stranger,
        "setReentry",
        contract,
        escrowAbi.encodeFunctionData(verb, [pack(terms), ...args]),
      );
      await claim(terms);
      expect([await reentryError(payee), await chain.balance(payee.address)]).toEqual(["Reentered", 100n]);
    },
  );

  test("from a token's hook cannot count one transfer as two deposits", async () => {
    const payee = await chain.payee();
    const { asset } = await chain.token("HookToken", [payee.address]);
    const inner = pack(chain.termsOf({ buyer: payee.address, asset }));
    await payee.write(
      stranger,
      "setReentry",
      contract,
      escrowAbi.encodeFunctionData("initiate", [inner, true]),
    );
    await chain.funded({ buyer: payee.address, asset });
    expect([await reentryError(payee), await chain.balance(contract, asset)]).toEqual(["Reentered", 100n]);
  });
});

test("deliver refuses every caller but the contract", async () => {
  await locked();
  const { outcome } = await chain.send(stranger, "deliver", [ZeroHash, [0, 100n, ZeroAddress, 0], stranger]);
  expect(outcome).toBe("Unauthorized");
});
