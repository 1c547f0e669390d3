import type { ChainEvent, Delivery, Inclusion } from "../../adapter/connection.js";
import { asCrossholdError, CrossholdError } from "../../errors.js";
import { NATIVE } from "../../model/asset.js";
import type { Credit, Head } from "../../model/escrow.js";
import { refusal } from "../../model/refusal.js";
import { Blocks } from "./blocks.js";
import type { Rules } from "./contract.js";
import { GAS_HEADROOM, GAS_PRICE, intrinsicGas } from "./gas.js";
import { run } from "./run.js";
import { Balances, type ChainState } from "./state.js";
import { addressOf, type Call, type Message, parseSigned, signatureOf } from "./wire.js";

/** What became of a transaction in a block. */
export type Receipt = Pick<Inclusion, "height" | "fee" | "error" | "ref" | "contract">;

/** An account that can send transactions. */
interface Account {
  readonly key: string;
  /** How many of its transactions are in blocks. */
  nonce: number;
  /** Those that wait, by nonce. */
  readonly pool: Map<number, { readonly hash: string; readonly message: Message }>;
}

const rejected = (message: string): Delivery => ({
  kind: "refused",
  error: new CrossholdError("REJECTED", message),
});

/** The node: it takes signed transactions, and makes blocks of them. It trusts no client. */
export class Ledger {
  readonly chain: string;
  readonly blocks: Blocks;
  readonly state: ChainState = {
    balances: new Balances(),
    assets: new Map(),
    contracts: new Map(),
    refusing: new Set(),
  };
  /** Every contract's events, oldest first. */
  readonly log: { readonly contract: string; readonly event: ChainEvent }[] = [];
  readonly receipts = new Map<string, Receipt>();
  readonly #accounts = new Map<string, Account>();
  /** The sender of each transaction in the pool, in order of arrival. */
  readonly #arrivals: Account[] = [];
  readonly #rules: Rules;
  readonly #ticker: ReturnType<typeof setInterval> | undefined;
  #paused = false;
  #stopped = false;

  constructor(chain: string, rules: Rules, live: boolean) {
    this.chain = chain;
    this.#rules = rules;
    this.blocks = new Blocks(live);
    this.#ticker = live ? setInterval(() => this.#paused || this.blocks.add(), 500) : undefined;
    // A chain that a test forgets to stop must not keep Node running. A browser's timer has no `unref`.
    this.#ticker?.unref?.();
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** Lets `key` sign, and returns its address. */
  register(key: string): string {
    const address = addressOf(key);
    if (!this.#accounts.has(address)) this.#accounts.set(address, { key, nonce: 0, pool: new Map() });
    return address;
  }

  deploy(): string {
    const contract = addressOf([this.chain, this.state.contracts.size]);
    this.state.contracts.set(contract, new Map());
    return contract;
  }

  /** An account's next nonce: in blocks alone, and with the pool counted. */
  nonces(address: string): { readonly included: number; readonly pooled: number } {
    const { nonce: included = 0, pool } = this.#accounts.get(address) ?? {};
    let pooled = included;
    while (pool?.has(pooled)) pooled++;
    return { included, pooled };
  }

  /** Runs a call and keeps nothing, or throws what it fails with. `hashlock` overrides the escrow's own. */
  simulate(
    from: string,
    call: Call,
    hashlock?: string,
  ): { readonly gas: bigint; readonly gasLimit: bigint; readonly undelivered: readonly Credit[] } {
    const environment = { rules: this.#rules, state: this.state, from, now: this.blocks.now(), hashlock };
    const gasLimit = run(call, undefined, environment).gas + GAS_HEADROOM;
    const { gas, change } = run(call, gasLimit, environment);
    return { gas, gasLimit, undelivered: change?.undelivered ?? [] };
  }

  submit(raw: string): Delivery {
    const { message, signature, hash } = parseSigned(raw);
    const { chain, from, nonce, gasLimit, call } = message;
    const account = this.#accounts.get(from);
    if (chain !== this.chain)
      return rejected("This transaction is for another chain. Prepare it on this one.");
    if (!account || signature !== signatureOf(message, account.key)) {
      return rejected("The signature is not the sender's. Sign with the key of the account in `from`.");
    }
    const waiting = account.pool.get(nonce);
    if (this.receipts.has(hash) || waiting?.hash === hash) return { kind: "accepted" };
    if (waiting || nonce < account.nonce) return { kind: "conflict", expected: this.nonces(from).pooled };
    if (gasLimit < intrinsicGas(call)) return rejected("The gas limit is too low. Prepare it again.");
    if (this.state.balances.of(from, NATIVE) < gasLimit * GAS_PRICE) {
      return { kind: "refused", error: refusal("INSUFFICIENT_FUNDS") };
    }
    account.pool.set(nonce, { hash, message });
    this.#arrivals.push(account);
    if (!this.#paused) this.#mine();
    return { kind: "accepted" };
  }

  pause(): void {
    this.#paused = true;
  }

  resume(): void {
    this.#paused = false;
    this.#mine();
  }

  stop(): void {
    this.#stopped = true;
    clearInterval(this.#ticker);
  }

  /** Makes a block, in order of arrival, of all that can run. One behind a gap in its nonces waits. */
  #mine(): void {
    let block: Head | undefined;
    for (;;) {
      const turn = this.#arrivals.findIndex(({ pool, nonce }) => pool.has(nonce));
      const [account] = turn < 0 ? [] : this.#arrivals.splice(turn, 1);
      const next = account?.pool.get(account.nonce);
      if (!account || !next) return;
      account.pool.delete(account.nonce++);
      block ??= this.blocks.add();
      this.receipts.set(next.hash, this.#include(next.message, block));
    }
  }

  #include({ from, call, gasLimit }: Message, { height, time: now }: Head): Receipt {
    const { state } = this;
    try {
      const { gas, balances, change } = run(call, gasLimit, { rules: this.#rules, state, from, now });
      const fee = gas * GAS_PRICE;
      state.balances.commit(balances);
      if (call.verb === "deploy" || !change) return { height, fee, contract: this.deploy() };

      const { contract } = call;
      const { ref, escrow, events } = change;
      state.contracts.get(contract)?.set(ref, escrow);
      this.log.push(...events.map((event) => ({ contract, event: { ...event, ref, height } })));
      return { height, fee, ref };
    } catch (error) {
      // A failed transaction keeps its nonce and pays its fee, as far as its sender still can.
      const due = intrinsicGas(call) * GAS_PRICE;
      const held = state.balances.of(from, NATIVE);
      // biome-ignore lint/complexity/useMathMinMax: Math.min takes no bigint.
      const fee = due < held ? due : held;
      state.balances.add(from, NATIVE, -fee);
      return { height, fee, error: asCrossholdError(error) };
    }
  }
}
