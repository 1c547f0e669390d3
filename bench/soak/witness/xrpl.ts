import { parseUnits } from "ethers";
import { Client } from "xrpl";
import type { Message } from "../faults/lag.js";
import { xrplAt } from "../faults/laggards.js";
import type { Action, Holding, OpenWitness } from "./witness.js";

const TOKEN_DECIMALS = 15;

function sum(amounts: readonly (string | { value: string })[]): Holding {
  const total = { native: 0n, token: 0n };
  for (const amount of amounts) {
    if (typeof amount === "string") total.native += BigInt(amount);
    else total.token += parseUnits(amount.value, TOKEN_DECIMALS);
  }
  return total;
}

/** A ticket stands for an unfunded escrow, and an escrow is known by its owner and sequence. */
function actionsOf(tx: Message): Action[] {
  const on = (owner: string, sequence: number, ...types: Action["type"][]) =>
    types.map((type) => ({ type, ref: `${owner}.${sequence}` }));
  switch (tx.TransactionType) {
    case "TicketCreate":
      return on(tx.Account, tx.Sequence + 1, "initiated");
    case "EscrowCreate":
      return tx.TicketSequence
        ? on(tx.Account, tx.TicketSequence, "funded")
        : on(tx.Account, tx.Sequence, "initiated", "funded");
    case "EscrowFinish":
      return on(tx.Owner, tx.OfferSequence, "completed");
    case "EscrowCancel":
      return on(tx.Owner, tx.OfferSequence, "cancelled");
    default:
      return tx.TicketSequence ? on(tx.Account, tx.TicketSequence, "cancelled") : [];
  }
}

export const open: OpenWitness = async (node) => {
  const client = new Client(node.url, { timeout: 60_000, connectionTimeout: 60_000 });
  await client.connect();
  const ask = async (command: string, params: object): Promise<Message> =>
    ((await client.request({ command, ledger_index: "validated", ...params } as never)) as Message).result;

  async function entriesOf(account: string, marker?: unknown): Promise<Message[]> {
    const page = await ask("account_objects", { account, type: "escrow", limit: 400, marker });
    const own = page.account_objects.filter((entry: Message) => entry.Account === account);
    return page.marker ? [...own, ...(await entriesOf(account, page.marker))] : own;
  }

  return {
    height: () => client.getLedgerIndex(),
    async holding(account) {
      const [root, trust] = await Promise.all([
        ask("account_info", { account }),
        ask("account_lines", { account }),
      ]);
      return sum([root.account_data.Balance, { value: trust.lines[0].balance }]);
    },
    async locked() {
      const entries = await Promise.all(node.accounts.map(({ address }) => entriesOf(address)));
      return sum(entries.flat().map(({ Amount }) => Amount));
    },
    async block(height) {
      const { ledger } = await ask("ledger", { ledger_index: height, transactions: true, expand: true });
      return (ledger.transactions as Message[])
        .toSorted((a, b) => a.meta.TransactionIndex - b.meta.TransactionIndex)
        .map(({ hash, tx_json: tx, meta }) => {
          const ok = meta.TransactionResult === "tesSUCCESS";
          return {
            hash,
            from: tx.Account,
            height,
            ok,
            fee: BigInt(tx.Fee),
            actions: ok ? actionsOf(tx) : [],
          };
        });
    },
    laggard: async (height) => xrplAt(height),
    close: () => client.disconnect(),
  };
};
