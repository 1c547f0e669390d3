import assert from "node:assert/strict";
import { createHash, randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Client, convertStringToHex, type SubmittableTransaction, unixTimeToRippleTime, Wallet } from "xrpl";
import { type Connect, POLL_MS } from "./baseline.js";

const Amount = "1000000";
const memo = (note: object) => [{ Memo: { MemoData: convertStringToHex(JSON.stringify(note)) } }];

/** `submitAndWait`, without the second that it sleeps before each look. */
async function send({ client, wallet }: { client: Client; wallet: Wallet }, draft: SubmittableTransaction) {
  const { tx_blob, hash } = wallet.sign(await client.autofill(draft));
  assert.equal((await client.submit(tx_blob)).result.engine_result, "tesSUCCESS");
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(POLL_MS)) {
    const { result } = await client.request({ command: "tx", transaction: hash });
    if (!result.validated) continue;
    assert.equal(typeof result.meta === "object" && result.meta.TransactionResult, "tesSUCCESS");
    return result.tx_json;
  }
  assert.fail(`${hash} was not validated.`);
}

export const connect: Connect = async ({ url, buyer, seller }) => {
  const open = (key: string) => ({ client: new Client(url), wallet: Wallet.fromSeed(key) });
  const [asBuyer, asSeller] = [open(buyer.key), open(seller.key)];
  await Promise.all([asBuyer.client.connect(), asSeller.client.connect()]);
  const [Account, Destination] = [buyer.address, seller.address];
  const balance = async () => {
    const { result } = await asSeller.client.request({ command: "account_info", account: Destination });
    return BigInt(result.account_data.Balance);
  };

  return {
    async lifecycle(expiresAt, step) {
      const before = await balance();
      const preimage = randomBytes(32);
      const Condition = `A0258020${createHash("sha256").update(preimage).digest("hex")}810120`.toUpperCase();
      const Fulfillment = `A0228020${preimage.toString("hex")}`.toUpperCase();
      const lock = { Destination, Amount, Condition, CancelAfter: unixTimeToRippleTime(expiresAt * 1_000) };

      const { Sequence } = await step("initiate", () =>
        send(asBuyer, { TransactionType: "TicketCreate", Account, TicketCount: 1, Memos: memo(lock) }),
      );
      const seq = Number(Sequence) + 1;
      await step("deposit", () =>
        send(asBuyer, {
          TransactionType: "EscrowCreate",
          Account,
          ...lock,
          Sequence: 0,
          TicketSequence: seq,
        }),
      );
      await step("buyer approves", () =>
        send(asBuyer, { TransactionType: "AccountSet", Account, Memos: memo({ seq, Fulfillment }) }),
      );
      const proof = { Owner: Account, OfferSequence: seq, Condition, Fulfillment };
      const { Fee } = await step("seller approves", () =>
        send(asSeller, { TransactionType: "EscrowFinish", Account: Destination, ...proof }),
      );
      // The ledger deletes an escrow that is finished.
      const entry = { escrow: { owner: Account, seq }, ledger_index: "validated" } as const;
      await step("query", () =>
        assert.rejects(asBuyer.client.request({ command: "ledger_entry", ...entry }), /not ?found/i),
      );

      assert.equal(await balance(), before + BigInt(Amount) - BigInt(String(Fee)));
    },
    close: () => Promise.all([asBuyer.client.disconnect(), asSeller.client.disconnect()]),
  };
};
