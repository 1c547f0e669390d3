import { sha256 } from "ethers";
import { describe, expect, test } from "vitest";
import { STATES, startChain } from "./chain.js";
import { DAY, HASHLOCK, idOf, NATIVE, SECRET } from "./terms.js";

// The oldest fork that the contract claims to run on.
const chain = await startChain({ hardfork: "cancun" });
const { buyer, seller, stranger, arbiters } = chain.accounts;
const claim = (terms, secret = SECRET) => chain.approve(terms, { from: stranger, secret });
const refund = (terms) => chain.cancel(terms, { from: seller });
const outcomes = (...results) => results.map(({ outcome }) => outcome);

describe("approve", () => {
  test("says who approved, and which approval completed the escrow", async () => {
    const terms = await chain.funded();
    const results = [
      await chain.approve(terms, { from: seller }),
      await chain.approve(terms, { from: buyer }),
    ];
    expect(results.flatMap(({ events }) => events.map(({ name, args }) => [name, ...args]))).toEqual([
      ["Approved", idOf(terms), seller, false],
      ["Approved", idOf(terms), buyer, true],
    ]);
  });

  test.each([0, 31, 32, 33, 600])("takes a matching secret only if it is 32 bytes: %i", async (length) => {
    const secret = `0x${"ab".repeat(length)}`;
    const terms = await chain.funded({ release: { kind: "hashlock", hash: sha256(secret) } });
    expect((await claim(terms, secret)).outcome).toBe(length === 32 ? "ok" : "BadSecret");
  });

  test("refuses a secret with a byte added", async () => {
    expect((await claim(await chain.funded({ release: HASHLOCK }), `${SECRET}00`)).outcome).toBe("BadSecret");
  });

  test("releases by time only after the stated second", async () => {
    const terms = await chain.funded({ release: { kind: "time", after: chain.now() } });
    expect((await claim(terms)).outcome).toBe("TooEarly");
    await chain.setTime(chain.now() + 1);
    expect((await claim(terms)).outcome).toBe("ok");
  });

  test("looks at the value last, as the other contracts do", async () => {
    const approved = await chain.funded();
    await chain.approve(approved, { from: seller });
    const hashlock = await chain.funded({ release: HASHLOCK });
    const timed = await chain.funded({ release: { kind: "time", after: chain.now() + 60 } });
    const paying = (terms, options?) => chain.approve(terms, { from: seller, value: 1n, ...options });
    expect(
      outcomes(
        await paying(approved),
        await paying(timed),
        await paying(hashlock, { secret: sha256(SECRET) }),
        await paying(approved, { from: buyer }),
        await paying(hashlock, { secret: SECRET }),
      ),
    ).toEqual(["AlreadyApproved", "TooEarly", "BadSecret", "InvalidAmount", "InvalidAmount"]);
  });

  test("swaps an NFT for the coin, and the coin for an NFT", async () => {
    const [sold, bought] = [await chain.nft(buyer), await chain.nft(seller)];
    const before = await chain.balance(buyer);
    for (const changes of [
      { asset: sold, amount: 1n, release: { kind: "payment", asset: NATIVE, amount: 30n } },
      { amount: 100n, release: { kind: "payment", asset: bought, amount: 1n } },
    ]) {
      expect((await chain.approve(await chain.funded(changes), { from: seller })).outcome).toBe("ok");
    }
    expect([await chain.balance(seller, sold), await chain.balance(buyer, bought)]).toEqual([1n, 1n]);
    expect(await chain.balance(buyer)).toBe(before - 70n);
  });
});

test.each([
  [-1, "ok", "TooEarly"],
  [0, "ok", "TooEarly"],
  [1, "Expired", "ok"],
])("at the deadline %+i, a claim is %s and a refund %s", async (offset, ...expected) => {
  const [first, second] = [
    await chain.funded({ release: HASHLOCK }),
    await chain.funded({ release: HASHLOCK }),
  ];
  await chain.setTime(first.expiresAt + offset);
  expect(outcomes(await claim(first), await chain.cancel(second, { from: buyer }))).toEqual(expected);
});

test.each([
  ["claim, then refund", claim, refund],
  ["refund, then claim", refund, claim],
])("%s, each twice, pays once and leaves another escrow whole", async (_, first, second) => {
  const before = await chain.balance(chain.escrow.address);
  const terms = await chain.funded({ release: HASHLOCK });
  await chain.funded({ release: HASHLOCK });
  const results = [await first(terms), await first(terms), await second(terms), await second(terms)];
  expect(outcomes(...results)).toEqual(["ok", "InvalidState", "InvalidState", "InvalidState"]);
  expect(await chain.balance(chain.escrow.address)).toBe(before + 100n);
});

describe("a dispute", () => {
  async function disputed(changes, threshold = 2) {
    const arbitration = { arbiters: arbiters.slice(0, 7), threshold, rulingPeriod: 2 * DAY };
    const terms = await chain.funded({ arbitration, ...changes });
    expect((await chain.dispute(terms, { from: seller })).outcome).toBe("ok");
    return terms;
  }
  const rule = (terms, seat, sellerShare) => chain.rule(terms, { from: arbiters[seat], sellerShare });

  test("stops expiry and revocation until the ruling period has ended", async () => {
    const terms = await disputed({ revocable: true });
    await chain.setTime(chain.now() + 2 * DAY);
    const last = [await chain.cancel(terms, { from: buyer }), await rule(terms, 0, 1n)];
    await chain.setTime(chain.now() + 1);
    const late = [await rule(terms, 1, 1n), await chain.cancel(terms, { from: stranger })];
    expect(outcomes(...last, ...late)).toEqual(["TooEarly", "ok", "Expired", "ok"]);
  });

  test("never ends before the escrow's own deadline", async () => {
    const terms = await disputed({ expiresAt: chain.now() + 9 * DAY });
    expect((await chain.query(terms)).status.disputeEndsAt).toBe(BigInt(terms.expiresAt));
  });

  test("counts each arbiter's latest ruling only, and silence as none", async () => {
    const terms = await disputed();
    const open = [await rule(terms, 6, 0n), await rule(terms, 6, 0n), await rule(terms, 6, 40n)];
    open.push(await rule(terms, 0, 0n), await rule(terms, 7, 0n), await rule(terms, 1, 101n));
    expect(outcomes(...open)).toEqual(["ok", "AlreadyApproved", "ok", "ok", "Unauthorized", "InvalidAmount"]);

    const before = [await chain.balance(seller), await chain.balance(buyer)];
    expect((await rule(terms, 3, 40n)).events.map(({ name }) => name)).toEqual(["Ruled", "Completed"]);
    expect([await chain.balance(seller), await chain.balance(buyer)]).toEqual([
      before[0] + 40n,
      before[1] + 60n,
    ]);
  });

  test.each([
    [0n, buyer, "cancelled"],
    [1n, seller, "completed"],
  ])("gives an NFT to one side: share %s", async (share, owner, state) => {
    const terms = await disputed({ asset: await chain.nft(), amount: 1n }, 1);
    await rule(terms, 0, share);
    expect(await chain.balance(owner, terms.asset)).toBe(1n);
    expect(STATES[(await chain.query(terms)).status.state]).toBe(state);
  });
});
