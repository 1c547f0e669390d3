import type {
  Connection,
  Delivery,
  Operation,
  Plan,
  Signed,
  Signer,
  Status,
  Step,
  Unsigned,
} from "../adapter/connection.js";
import { CrossholdError } from "../errors.js";
import type { Asset } from "../model/asset.js";
import { FULL_CAPABILITIES } from "../model/capabilities.js";
import type { Cost } from "../model/quote.js";
import { createSecret, hashSecret, type Secret, toHex32 } from "../model/secret.js";
import type { Terms } from "../model/terms.js";
import type { Json, Trace } from "../model/transaction.js";
import { COIN } from "./coins.js";
import { refOf } from "./ledger/contract.js";
import { GAS_PRICE } from "./ledger/gas.js";
import type { Ledger } from "./ledger/ledger.js";
import { addressOf, type Call, encode, parseMessage, parseSigned, sign } from "./ledger/wire.js";
import { describe, parseAddress, parseRef } from "./parse.js";

/** A call as it is planned. A secret stays in its wrapper until the transaction is built. */
type Planned = { readonly call: Call; readonly secret?: Secret };

type Gas = { readonly gas: bigint; readonly gasLimit: bigint; readonly gasPrice: bigint };

const BLOCKS_PER_SCAN = 10_000;
const TYPICAL_GAS = { lock: 4_800n, claim: 3_800n };

/** The reference `Connection`. Where a real one would send a request to its node, this one calls a `Ledger`. */
export class MemoryConnection implements Connection<Planned, Gas> {
  readonly chain: string;
  readonly contract: string | undefined;
  readonly signer: Signer | undefined;
  readonly capabilities = FULL_CAPABILITIES;
  readonly feeCurrency = { symbol: COIN.symbol, decimals: COIN.decimals };
  readonly timing = { pollInterval: 50, timeout: 30_000 };
  readonly #ledger: Ledger;
  readonly #subscriptions = new Set<() => void>();

  constructor(ledger: Ledger, contract: string | undefined, key: string | undefined) {
    this.#ledger = ledger;
    this.chain = this.#node.chain;
    this.contract = contract;
    this.signer = key === undefined ? undefined : keySigner(key);
  }

  // Names.

  parseAddress(text: string) {
    return { address: parseAddress(text) };
  }

  parseRef(text: string) {
    return parseRef(text);
  }

  async describe(asset: Asset) {
    return describe(this.#node, asset);
  }

  // Reads. Every block is final at once, so none of them looks at its `ReadOptions`.

  async head() {
    return { ...this.#node.blocks.head };
  }

  async balance(address: string, asset: Asset) {
    return this.#node.state.balances.of(address, asset);
  }

  async read(ref: string) {
    return structuredClone({ escrow: this.#escrows.get(ref), head: this.#node.blocks.head });
  }

  async locate(terms: Terms) {
    return refOf(terms);
  }

  async list({ party, limit, cursor = "0" }: { party: string; limit: number; cursor?: string }) {
    if (!/^\d{1,15}$/.test(cursor)) {
      throw new CrossholdError("INVALID_INPUT", "That is not a cursor. Give the one from the page before.");
    }
    const refs = [...this.#escrows.keys()].filter((ref) => this.#involves(ref, party));
    const end = Number(cursor) + limit;
    return { refs: refs.slice(Number(cursor), end), cursor: end < refs.length ? String(end) : undefined };
  }

  async events(query: { party: string; from: number; to: number }) {
    const { log, blocks } = this.#node;
    const to = Math.min(query.to, query.from + BLOCKS_PER_SCAN - 1, blocks.head.height);
    const events = log
      .filter(({ contract, event }) => contract === this.contract && event.height >= query.from)
      .filter(({ event }) => event.height <= to && this.#involves(event.ref, query.party))
      .map(({ event }) => ({ ...event }));
    return { events, to };
  }

  // Writes, in the order in which core calls them.

  async plan(operation: Operation): Promise<Plan<Planned>> {
    const { verb, from } = operation;
    const secret = operation.verb === "approve" ? operation.secret : undefined;
    const call = { call: this.#callFor(operation), secret };
    return {
      steps: [{ purpose: verb, from, call, exposesSecret: secret !== undefined }],
      ref: operation.verb === "initiate" ? refOf(operation.terms) : undefined,
    };
  }

  async dryRun({ from, call: planned }: Step<Planned>): Promise<Cost<Gas>> {
    const { call, hashlock } = this.#rehearsal(planned);
    const { gas, gasLimit, undelivered } = this.#node.simulate(from, call, hashlock);
    return {
      fee: gas * GAS_PRICE,
      maxFee: gasLimit * GAS_PRICE,
      deposits: [],
      units: { gas, gasLimit, gasPrice: GAS_PRICE },
      simulated: true,
      warnings: undelivered.map(
        ({ party }) => `The ${party} cannot receive this payout, so it will be kept for them to withdraw.`,
      ),
    };
  }

  async forecast() {
    const cost = (gas: bigint) => ({ fee: gas * GAS_PRICE, maxFee: 2n * gas * GAS_PRICE });
    return { lock: cost(TYPICAL_GAS.lock), claim: cost(TYPICAL_GAS.claim) };
  }

  async nextNonce(address: string) {
    return this.#node.nonces(address).pooled;
  }

  async build({ from, call: planned }: Step<Planned>, cost: Cost<Gas>, nonce: number): Promise<Unsigned> {
    const call = { ...planned.call, secret: planned.secret?.reveal() };
    const message = { chain: this.chain, from, nonce, gasLimit: cost.units.gasLimit, call };
    return { payload: JSON.parse(encode(message)) };
  }

  async decode(raw: string, payload: Json): Promise<Signed> {
    // A wallet may choose its own nonce and gas limit.
    const [signed, prepared] = [parseSigned(raw).message, parseMessage(payload)].map(
      ({ chain, from, call }) => encode({ chain, from, call }),
    );
    if (signed === prepared) return traced(raw);
    throw new CrossholdError(
      "INVALID_INPUT",
      "This is not the prepared transaction. Sign that one unchanged.",
    );
  }

  async broadcast({ raw }: Signed): Promise<Delivery> {
    return this.#node.submit(raw);
  }

  async status({ hash, marks }: Trace): Promise<Status> {
    const receipt = this.#node.receipts.get(hash);
    if (receipt) return { kind: "included", hash, final: true, ...receipt };
    // A node that does not know a transaction proves nothing. Another one in a block with its nonce does.
    if (this.#node.nonces(String(marks.from)).included > Number(marks.nonce)) {
      const message = "Another transaction of this account took this one's nonce. It is safe to try again.";
      return { kind: "dead", error: new CrossholdError("REPLACED", message) };
    }
    return { kind: "pending" };
  }

  onBlock(listener: () => void) {
    const unsubscribe = this.#ledger.blocks.subscribe(listener);
    this.#subscriptions.add(unsubscribe);
    return () => {
      this.#subscriptions.delete(unsubscribe);
      unsubscribe();
    };
  }

  async close() {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.#subscriptions.clear();
  }

  #callFor(operation: Operation): Call {
    if (operation.verb === "deploy") return { verb: "deploy" };
    const contract = this.#deployed;
    switch (operation.verb) {
      case "initiate":
        return { verb: "initiate", contract, terms: operation.terms, fund: operation.fund };
      case "rule":
        return { verb: "rule", contract, ref: operation.ref, sellerShare: operation.sellerShare };
      case "withdraw":
        return { verb: "withdraw", contract, ref: operation.ref, to: operation.to };
      default:
        return { verb: operation.verb, contract, ref: operation.ref };
    }
  }

  /**
   * A node that saw the secret in a dry run could use it first. So the node gets a decoy, and if the real
   * secret fits the lock, a state override that makes the decoy fit. It then fails or pays just as it would.
   */
  #rehearsal({ call, secret }: Planned): { call: Call; hashlock?: string } {
    if (!secret || call.verb !== "approve") return { call };
    const decoy = createSecret();
    const release = this.#escrows.get(call.ref)?.release;
    const fits =
      release?.kind === "hashlock" && toHex32(secret.reveal()) && hashSecret(secret) === release.hash;
    return { call: { ...call, secret: decoy.secret.reveal() }, hashlock: fits ? decoy.hash : undefined };
  }

  #involves(ref: string, party: string): boolean {
    const escrow = this.#escrows.get(ref);
    return escrow?.buyer === party || escrow?.seller === party;
  }

  get #node(): Ledger {
    if (!this.#ledger.stopped) return this.#ledger;
    throw new CrossholdError("NETWORK", "This memory chain has been stopped. Create another.");
  }

  get #deployed(): string {
    if (this.contract) return this.contract;
    throw new CrossholdError(
      "INVALID_CONFIG",
      "This backend has no `contract`. Deploy one, and name it there.",
    );
  }

  get #escrows() {
    const escrows = this.#node.state.contracts.get(this.#deployed);
    if (escrows) return escrows;
    throw new CrossholdError("WRONG_CONTRACT", "There is no such contract. Check the backend's `contract`.");
  }
}

function keySigner(key: string): Signer {
  return { address: addressOf(key), sign: async ({ payload }) => traced(sign(parseMessage(payload), key)) };
}

function traced(raw: string): Signed {
  const { hash, message } = parseSigned(raw);
  return { raw, hash, marks: { from: message.from, nonce: message.nonce } };
}
