import { EventEmitter } from "node:events";
import { apply, baseFee, type Outcome, type Stage } from "../rules/apply.js";
import type { Result } from "../rules/results.js";
import type { Submission } from "../rules/transaction.js";
import { hash, indexOf, uint } from "./indexes.js";
import { threadAndDescribe } from "./metadata.js";
import { canonicalOrder, setHash, ZERO_HASH } from "./order.js";
import { Queue } from "./queue.js";
import { State } from "./state.js";
import { View } from "./view.js";

/** The account that holds all XRP at genesis, here and in a standalone rippled. Its seed is public. */
export const ROOT = { address: "rHb9CJAWyB4rj91VRWn96DkukG4bwdtyTh", seed: "snoPBrXtMeMyMHUVTgbuqAfg1SUTb" };
export const FIRST_LEDGER = 2;
const ALL_DROPS = 10n ** 17n;
/** For how many ledgers a server keeps trying a transaction that it could not apply. */
const HOLD_LEDGERS = 5;
const PASSES = 3;

/** A transaction in a closed ledger. */
export interface Validated extends Submission {
  readonly ledger: number;
  readonly meta: ReturnType<typeof describe>["meta"];
  readonly accounts: ReadonlySet<string>;
}

export interface Closed {
  readonly index: number;
  readonly hash: string;
  /** In seconds since 2000. */
  readonly closeTime: number;
  readonly drops: bigint;
  readonly transactions: readonly Validated[];
}

function describe(
  { result, delivered }: Outcome,
  changes: View,
  id: string,
  ledger: number,
  position: number,
) {
  const { nodes, accounts } = threadAndDescribe(changes, id, ledger);
  const meta = { AffectedNodes: nodes, TransactionIndex: position, TransactionResult: result };
  return { accounts, meta: { ...meta, ...(delivered && { DeliveredAmount: delivered }) } };
}

/** A chain of closed ledgers, each validated at once, and the open one that follows them. */
export class Ledger extends EventEmitter<{ proposed: [Submission, Result]; closed: [Closed] }> {
  readonly queue = new Queue();
  readonly #state = new State();
  readonly #closed = new Map<number, Closed>();
  readonly #seen = new Map<string, Submission | Validated>();
  readonly #histories = new Map<string, Validated[]>();
  readonly #pending = new Map<string, Submission>();
  readonly #held = new Map<string, Submission & { until: number }>();
  #last: Closed = { index: FIRST_LEDGER, hash: hash(), closeTime: 0, drops: ALL_DROPS, transactions: [] };
  #open = this.at(FIRST_LEDGER);

  constructor(readonly networkId: number) {
    super();
    const genesis = this.at(0);
    genesis.put(indexOf.account(ROOT.address), {
      LedgerEntryType: "AccountRoot",
      Account: ROOT.address,
      Balance: String(ALL_DROPS),
      Flags: 0,
      OwnerCount: 0,
      Sequence: 1,
      PreviousTxnID: ZERO_HASH,
      PreviousTxnLgrSeq: 0,
    });
    this.#state.commit(FIRST_LEDGER, genesis);
    this.#closed.set(FIRST_LEDGER, this.#last);
  }

  get last(): Closed {
    return this.#last;
  }

  get open(): View {
    return this.#open;
  }

  get openIndex(): number {
    return this.#last.index + 1;
  }

  /** The transactions in the open ledger. */
  get pending(): Submission[] {
    return [...this.#pending.values()];
  }

  at(index: number): View {
    return new View(this.#state.at(index));
  }

  closed(index: number): Closed | undefined {
    return this.#closed.get(index);
  }

  byHash(id: string): Closed | undefined {
    return [...this.#closed.values()].findLast((closed) => closed.hash === id);
  }

  /** Like rippled's cache, this also knows transactions that were submitted and refused. */
  transaction(id: string): Submission | Validated | undefined {
    return this.#seen.get(id);
  }

  /** Oldest first. */
  history(account: string): readonly Validated[] {
    return this.#histories.get(account) ?? [];
  }

  /** With `failHard`, a transaction that does not succeed is neither charged for nor tried again. */
  submit(submission: Submission, failHard = false): { result: Result; applied: boolean } {
    const outcome = this.#propose(submission, failHard);
    if (!this.#seen.has(submission.hash)) this.#seen.set(submission.hash, submission);
    if (outcome.result === "tesSUCCESS") this.#releaseAfter(submission);
    else if (!outcome.applied && !failHard) this.#hold(submission, outcome.result);
    return outcome;
  }

  /** Sets what the open ledger asks of a plain transaction, in drops, as a crowd of other senders would. */
  setOpenFee(drops: number): void {
    this.queue.openFee = drops;
    this.#retryQueued();
  }

  simulate(submission: Submission) {
    const outcome = apply(submission, { ...this.#stage(this.#open), dryRun: true });
    const described =
      outcome.changes &&
      describe(outcome, outcome.changes, submission.hash, this.openIndex, this.#pending.size);
    return { result: outcome.result, meta: described?.meta };
  }

  /** Runs the open ledger's transactions again, in canonical order, so a result may differ from the first. */
  close(closeTime: number): void {
    this.#retryHeld(this.#last.hash);
    const [parent, index] = [this.#last, this.openIndex];
    const view = this.at(parent.index);
    const salt = setHash([...this.#pending.keys()]);
    const transactions: Validated[] = [];
    let waiting = canonicalOrder(this.#pending.values(), salt);
    // At first a `tec` is put off, since a later transaction may be what it lacks.
    let successOnly = true;
    for (let pass = 0; pass < PASSES; pass++) {
      const before = transactions.length;
      waiting = waiting.filter((submission) => {
        const outcome = apply(submission, { ...this.#stage(view), open: false, successOnly });
        if (!outcome.changes) return /^te[rc]/.test(outcome.result);
        const described = describe(outcome, outcome.changes, submission.hash, index, transactions.length);
        transactions.push({ ...submission, ...described, ledger: index });
        view.absorb(outcome.changes);
        return false;
      });
      successOnly = pass === 0 && transactions.length > before;
    }

    const burned = transactions.reduce((sum, { tx }) => sum + BigInt(tx.Fee), 0n);
    const id = hash(uint(index, 4), parent.hash, salt, uint(closeTime, 4));
    this.#last = { index, hash: id, closeTime, drops: parent.drops - burned, transactions };
    this.#closed.set(index, this.#last);
    this.#state.commit(index, view);
    for (const transaction of transactions) this.#record(transaction);
    this.#open = this.at(index);
    this.#pending.clear();
    this.emit("closed", this.#last);

    this.#retryQueued();
    for (const submission of waiting) this.#hold(submission, "terPRE_SEQ");
    this.#retryHeld(ZERO_HASH);
    for (const [key, { until }] of this.#held) if (index > until) this.#held.delete(key);
  }

  #stage(view: View): Stage {
    return { view, networkId: this.networkId, index: this.openIndex, now: this.#last.closeTime, open: true };
  }

  #propose(submission: Submission, successOnly = false) {
    const { result, changes } = apply(submission, { ...this.#stage(this.#open), successOnly });
    const diverted = changes && this.queue.divert(submission, baseFee(submission.tx, this.#open));
    if (diverted) return { result: diverted, applied: false };
    if (changes) {
      this.#open.absorb(changes);
      this.#held.delete(submission.hash);
      this.#pending.set(submission.hash, submission);
      this.emit("proposed", submission, result);
    }
    return { result, applied: changes !== undefined };
  }

  #hold(submission: Submission, result: Result): void {
    if (/^tem|^terQUEUED|^tef(PAST_SEQ|NO_TICKET|MAX_LEDGER)/.test(result)) return;
    this.#held.set(submission.hash, { ...submission, until: this.openIndex + HOLD_LEDGERS });
  }

  #retryQueued(): void {
    for (const submission of this.queue.take()) this.#propose(submission);
  }

  /** A server does this just before a ledger closes, and again as the next one opens. */
  #retryHeld(salt: string): void {
    for (const submission of canonicalOrder(this.#held.values(), salt)) this.#propose(submission);
  }

  /** Tries at once the held transactions that were waiting for this account's sequence or tickets. */
  #releaseAfter({ tx }: Submission): void {
    const own = [...this.#held.values()].filter((held) => held.tx.Account === tx.Account);
    for (const submission of canonicalOrder(own, ZERO_HASH)) this.#propose(submission);
  }

  #record(transaction: Validated): void {
    this.#seen.set(transaction.hash, transaction);
    for (const account of transaction.accounts) {
      const history = this.#histories.get(account) ?? [];
      history.push(transaction);
      this.#histories.set(account, history);
    }
  }
}
