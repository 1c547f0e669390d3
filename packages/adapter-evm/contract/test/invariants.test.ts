import { formatAsset } from "@crosshold/core";
import { open, transition } from "@crosshold/core/adapter";
import fc from "fast-check";
import { expect, test } from "vitest";
import { escrowAbi, Mode, startChain } from "./chain.js";
import { readRecord } from "./record.js";
import { DAY, HASHLOCK, NATIVE, pack, SECRET } from "./terms.js";

const chain = await startChain();
const { stranger } = chain.accounts;
const arbiters = chain.accounts.arbiters.slice(0, 3);
const sink = chain.accounts.arbiters[3];
const contract = chain.escrow.address;
// Both parties are contracts, so that either can turn hostile between two steps.
const payees = { buyer: await chain.payee(), seller: await chain.payee() };
const [buyer, seller] = [payees.buyer.address, payees.seller.address];
const blacklist = await chain.token("BlacklistToken", [buyer, seller]);
const usdt = await chain.token("UsdtLikeToken", [buyer, seller]);
const assets = [NATIVE, blacklist.asset, usdt.asset];

const asset = fc.constantFrom(...assets);
const scenario = fc.record({
  rule: fc.constantFrom("mutual", "arbitrated", "arbitrated", "arbitrated", "hashlock", "time", "payment"),
  asset,
  priceAsset: asset,
  expires: fc.boolean(),
  revocable: fc.boolean(),
  fund: fc.boolean(),
  threshold: fc.constantFrom(1, 2),
  steps: fc.array(
    fc.record({
      probe: fc.nat(),
      pick: fc.nat(),
      mayCancel: fc.constantFrom(false, false, false, true),
      wait: fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, fc.constantFrom(1, DAY, DAY + 1, 2 * DAY)),
      turn: fc.option(
        fc.tuple(
          fc.constantFrom("buyer", "seller"),
          fc.constantFrom(...Object.keys(Mode).filter((mode) => mode !== "DemandGas")),
        ),
        {
          freq: 2,
        },
      ),
    }),
    { minLength: 1, maxLength: 8, size: "max" },
  ),
});

const ACTIONS = [buyer, seller, stranger, ...arbiters].flatMap((from) =>
  [
    ...["deposit", "cancel", "dispute", "approve"].map((verb) => ({ verb })),
    ...[SECRET, HASHLOCK.hash].map((secret) => ({ verb: "approve", secret })),
    ...[0n, 40n, 100n, 101n].map((sellerShare) => ({ verb: "rule", sellerShare })),
    { verb: "withdraw", to: sink },
  ].map((action) => ({ ...action, from })),
);

function termsFor({ rule, asset, priceAsset, expires, revocable, threshold }) {
  const particular = {
    mutual: {},
    arbitrated: { arbitration: { arbiters, threshold, rulingPeriod: DAY } },
    hashlock: { release: HASHLOCK, expiresAt: chain.now() + DAY },
    time: { release: { kind: "time", after: chain.now() } },
    payment: { release: { kind: "payment", asset: priceAsset, amount: 7n } },
  }[rule];
  const expiresAt = expires ? chain.now() + DAY : undefined;
  return chain.termsOf({ buyer, seller, asset, revocable, expiresAt, ...particular });
}

/** The parties that refuse the coin, and are blacklisted. */
const refusing = new Set();
const refuses = (account, asset) => refusing.has(account) && asset !== usdt.asset;

async function turn(party, mode, terms) {
  const payee = payees[party];
  const reentry = escrowAbi.encodeFunctionData("cancel", [pack(terms)]);
  if (mode === "Reenter") await payee.write(stranger, "setReentry", contract, reentry);
  else await payee.write(stranger, "setMode", Mode[mode], 1_000);
  const hostile = ["Revert", "BurnAll", "ReturnHugeData"].includes(mode);
  if (hostile === refusing.has(payee.address)) return;
  await blacklist.write(stranger, "setBlacklisted", payee.address, hostile);
  refusing[hostile ? "add" : "delete"](payee.address);
}

/** Core's state machine, with what it leaves to the chain: transfers that fail. */
function predict(record, action) {
  const result = transition(record, action, chain.now());
  if (!result.ok) {
    return { outcome: result.code.toLowerCase().replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase()) };
  }
  const failed = result.transfers.filter(({ direction, account, asset }) =>
    direction === "in" && asset === NATIVE ? false : refuses(account, asset),
  );
  const swapping = action.verb === "approve" && record.release.kind === "payment";
  if (failed.some(({ direction, account }) => direction === "in" || (swapping && account === seller))) {
    return { outcome: "TransferFailed" };
  }
  const credits = failed.map(({ account, asset, amount }) => ({
    party: account === buyer ? "buyer" : "seller",
    asset,
    amount,
  }));
  return {
    outcome: "ok",
    record: { ...result.escrow, credits: [...result.escrow.credits, ...credits] },
    transfers: result.transfers.filter((transfer) => !failed.includes(transfer)),
  };
}

/** The actions that the machine accepts now, and the rest in groups: one for each verb and refusal. */
function classify(record) {
  const accepted = [];
  const refused = new Map();
  for (const action of ACTIONS) {
    const { ok, code } = transition(record, action, chain.now());
    const group = `${action.verb} ${code}`;
    if (ok) accepted.push(action);
    else refused.set(group, [...(refused.get(group) ?? []), action]);
  }
  return { accepted, refused: [...refused.values()] };
}

const roleOf = (from) => (arbiters.includes(from) ? "arbiter" : from);

const owed = (records, asset) =>
  records
    .flatMap((record) => (record.state === "funded" ? [record] : record.credits))
    .reduce((sum, debt) => (debt.asset === asset ? sum + debt.amount : sum), 0n);

test("under hostile payees and tokens, the contract follows the state machine and holds what it owes", async () => {
  // Escrows pile up from run to run, so there are always others' funds that a fault could pay out.
  const records = [];
  const seen = new Set();
  const tried = new Set();

  async function act(action) {
    const record = records.at(-1);
    const expected = predict(record, action);
    const paid = expected.transfers?.filter(({ direction }) => direction === "out") ?? [];
    const balances = () => Promise.all(paid.map(({ account, asset }) => chain.balance(account, asset)));
    const before = await balances();

    // Only a transaction that is meant to work is mined: a call shows a refusal as well, and sooner.
    const { outcome, events } = await chain[action.verb](record, {
      ...action,
      dry: expected.outcome !== "ok",
    });
    expect(outcome, `${action.verb} when ${record.state}`).toBe(expected.outcome);
    seen.add(`${action.verb} ${outcome}`);
    if (outcome !== "ok") return;
    for (const { name } of events) seen.add(name);

    const { state, approvals, credits, dispute, secret, payout, ...terms } = record;
    if (payout || state === "cancelled") expect(action.verb, "a final state is final").toBe("withdraw");
    records[records.length - 1] = expected.record;
    expect(await readRecord(chain, terms)).toEqual(expected.record);
    // A party that is a contract pays the coin with its driver's, so only a price in a token leaves its balance.
    const spent = (to) => expected.transfers.find((from) => isOwnPrice(from, to))?.amount ?? 0n;
    expect(await balances()).toEqual(paid.map((to, index) => before[index] + to.amount - spent(to)));
    await checkSolvency();
  }

  /** Most refusals recur in every run. Each is tried once for each kind of escrow and stage. */
  async function tryRefused(action) {
    const record = records.at(-1);
    const stage = [record.release.kind, record.state, Boolean(record.dispute), record.revocable];
    const situation = [...stage, action.verb, roleOf(action.from), predict(record, action).outcome].join();
    if (tried.has(situation)) return;
    await act(action);
    tried.add(situation);
  }

  const isOwnPrice = ({ direction, account, asset }, to) =>
    direction === "in" && asset !== NATIVE && account === to.account && asset === to.asset;

  async function checkSolvency() {
    const held = await Promise.all(assets.map((asset) => chain.balance(contract, asset)));
    expect(held, assets.map(formatAsset).join()).toEqual(assets.map((asset) => owed(records, asset)));
  }

  await fc.assert(
    fc.asyncProperty(scenario, async (run) => {
      const terms = termsFor(run);
      const fund = run.fund && !(run.asset === blacklist.asset && refusing.has(buyer));
      expect((await chain.initiate(terms, { fund })).outcome).toBe("ok");
      records.push({ ...open(terms), state: fund ? "funded" : "created" });

      for (const { probe, pick, mayCancel, wait, turn: change } of run.steps) {
        if (wait) await chain.setTime(chain.now() + wait);
        if (change) await turn(...change, terms);
        const { accepted, refused } = classify(records.at(-1));
        await Promise.all(refused.map((actions) => tryRefused(actions[probe % actions.length])));
        if (accepted.length === 0) break;
        // Someone can nearly always cancel, which would end most runs at their first step.
        const onward = accepted.filter(({ verb }) => mayCancel || verb !== "cancel");
        await act(onward[pick % onward.length] ?? accepted[pick % accepted.length]);
      }
    }),
    { seed: 1, numRuns: 70 },
  );

  // The seed must reach every event and each verb's refusals, or the run shows little.
  const reached = {
    deposit: "ok InvalidState Unauthorized Expired TransferFailed",
    approve: "ok InvalidState Unauthorized Expired AlreadyApproved BadSecret TooEarly",
    cancel: "ok InvalidState Unauthorized TooEarly",
    dispute: "ok InvalidState Unauthorized Expired",
    rule: "ok InvalidState Unauthorized Expired InvalidAmount AlreadyApproved",
    withdraw: "ok NothingToWithdraw",
  };
  const wanted = Object.entries(reached).flatMap(([verb, all]) =>
    all.split(" ").map((one) => `${verb} ${one}`),
  );
  wanted.push(..."Funded Approved Disputed Ruled Completed Cancelled Credited Withdrawn".split(" "));
  expect(wanted.filter((each) => !seen.has(each))).toEqual([]);
});
