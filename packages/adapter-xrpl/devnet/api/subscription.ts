import * as v from "valibot";
import type { Closed, Ledger } from "../ledger/ledger.js";
import type { Result } from "../rules/results.js";
import { NotImplemented, type Submission } from "../rules/transaction.js";
import { renderFields, renderResult, renderTip, renderValidated } from "./render.js";
import { address, field, type Request } from "./request.js";

const streams = v.optional(v.array(v.picklist(["ledger", "transactions", "transactions_proposed"])), []);

/** What one connection has asked to be told. */
export class Subscription {
  /** Streams and accounts: no name is both. */
  readonly #topics = new Set<string>();

  constructor(
    readonly ledger: Ledger,
    readonly send: (message: object) => void,
  ) {}

  change(request: Request, on: boolean): object {
    if (request.books || request.accounts_proposed)
      throw new NotImplemented("A stream of books or of an account's proposals");
    const named = field(request, "streams", streams, "malformedStream");
    for (const topic of [
      ...named,
      ...field(request, "accounts", v.optional(v.array(address), []), "actMalformed"),
    ]) {
      if (on) this.#topics.add(topic);
      else this.#topics.delete(topic);
    }
    return on && named.includes("ledger") ? renderTip(this.ledger) : {};
  }

  proposed({ tx, hash }: Submission, result: Result): void {
    if (!this.#topics.has("transactions_proposed")) return;
    this.send({
      type: "transaction",
      status: "proposed",
      ...renderResult(result),
      hash,
      ledger_current_index: this.ledger.openIndex,
      tx_json: renderFields(tx),
      validated: false,
    });
  }

  closed({ transactions }: Closed): void {
    if (this.#topics.has("ledger"))
      this.send({ type: "ledgerClosed", ...renderTip(this.ledger), txn_count: transactions.length });
    for (const each of transactions) {
      if (
        !["transactions", "transactions_proposed", ...each.accounts].some((topic) => this.#topics.has(topic))
      )
        continue;
      this.send({
        type: "transaction",
        status: "closed",
        ...renderResult(each.meta.TransactionResult),
        ...renderValidated(each, this.ledger),
      });
    }
  }
}
