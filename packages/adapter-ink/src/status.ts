import { CrossholdError } from "@crosshold/core";
import { type Inclusion, Recent, type Status, type Trace } from "@crosshold/core/adapter";
import { networkError } from "@crosshold/core/rpc";
import type { DispatchError, EventRecord } from "@polkadot/types/interfaces";
import type { Anchor } from "./blocks.js";
import type { Substrate } from "./chain.js";
import { dispatchError } from "./errors.js";
import type { Options } from "./options.js";
import { instantiated } from "./pallet/events.js";
import { findReplacement, type Place } from "./replacement.js";
import { integer } from "./runtime.js";

const LONGEST_ERA = 65_536;
const LARGEST_BATCH = 16;

/** Follows transactions by reading blocks, so that a trace is all that any process needs. */
export class Tracker {
  readonly #chain: Substrate;
  readonly #finality: Options["finality"];
  readonly #refOf: (records: readonly EventRecord[]) => string | undefined;
  /** By transaction: the height up to which the finalized chain is known not to hold it. */
  readonly #searched = new Recent<number>(1_024);

  constructor(
    chain: Substrate,
    finality: Options["finality"],
    refOf: (records: readonly EventRecord[]) => string | undefined,
  ) {
    this.#chain = chain;
    this.#finality = finality;
    this.#refOf = refOf;
  }

  async status(trace: Trace): Promise<Status> {
    const { blocks } = this.#chain;
    const marks = marksOf(trace);
    const { from, nonce, birth, death } = marks;
    const [{ block: newest, account }, finalizedHash] = await Promise.all([
      blocks.account(from),
      this.#chain.node.hash("chain_getFinalizedHead"),
    ]);
    const finalized = await blocks.withHash(finalizedHash);
    const over = finalized.height >= death;
    // An account that is reaped counts from 0 again, so its nonce can spare a search but proves nothing.
    if (account.nonce <= nonce && account.free > 0n && !over) return { kind: "pending" };

    const first = Math.max(birth, this.#searched.get(trace.hash) ?? 0) + 1;
    const last = Math.min(Math.max(newest.height, finalized.height), death);
    // Most often it is in the newest block, whose events can then travel with its body.
    if (last === newest.height && last >= first) blocks.events(newest.hash);
    const found = await this.#search(trace.hash, first, last, finalized, newest);
    const included = async (place: Place): Promise<Inclusion> => {
      const { hash, height } = place;
      const final = this.#finality === "included" || height <= finalized.height;
      return { kind: "included", hash, height, final, ...(await this.#outcome(place)) };
    };
    if (found) return included({ ...found, hash: trace.hash });

    this.#searched.set(trace.hash, Math.min(finalized.height, last));
    if (!over) return { kind: "pending" };
    const version = account.nonce > nonce && (await findReplacement(this.#chain, marks, trace.marks.call));
    if (version) return included(version);
    const [code, what] =
      account.nonce > nonce
        ? (["REPLACED", "Another transaction took its nonce"] as const)
        : (["DROPPED", "No block took it"] as const);
    const message = `Transaction ${trace.hash} can never be included. ${what}, and its era ended at block ${death}. It is safe to repeat the operation.`;
    return { kind: "dead", error: new CrossholdError(code, message) };
  }

  /**
   * Looks through the best chain from `last` down to `first`, in batches that grow. Behind a load balancer,
   * a node on a losing fork may name the block at a height, so one counts as final only as a final one's parent.
   */
  async #search(hash: string, first: number, last: number, finalized: Anchor, newest: Anchor) {
    if (last < first) return undefined;
    const { blocks } = this.#chain;
    // The newest block may have been retracted since, unless it is above the finalized one.
    const known = newest.height > finalized.height ? [finalized, newest] : [finalized];
    // A runtime forgets hashes after `BlockHashCount` blocks. That far back, the node's word starts the line.
    let expected = await blocks.ancestor(finalized, Math.min(last, finalized.height));
    for (let top = last, size = 1; top >= first; top -= size, size = Math.min(size * 4, LARGEST_BATCH)) {
      const batch = Array.from({ length: Math.min(size, top - first + 1) }, async (_, depth) => {
        const height = top - depth;
        const block = known.find((each) => each.height === height)?.hash ?? (await blocks.hashAt(height));
        return { block, height, ...(await blocks.body(block)) };
      });
      for (const { block, height, parentHash, extrinsics } of await Promise.all(batch)) {
        if (height <= finalized.height) {
          if (expected && block !== expected)
            throw networkError(`gave a block ${height} that is not on its finalized chain`);
          expected = parentHash;
        }
        const index = extrinsics.indexOf(hash);
        if (index >= 0) return { block, height, index };
      }
    }
    return undefined;
  }

  async #outcome({
    block,
    index,
  }: {
    block: string;
    index: number;
  }): Promise<Pick<Inclusion, "fee" | "error" | "ref" | "contract">> {
    const records = (await this.#chain.blocks.events(block)).filter(
      ({ phase }) => phase.isApplyExtrinsic && phase.asApplyExtrinsic.eqn(index),
    );
    const dataOf = (section: string, method: string) =>
      records.find(({ event }) => event.section === section && event.method === method)?.event.data;
    const fee = integer(dataOf("transactionPayment", "TransactionFeePaid")?.[1]);
    const failure = dataOf("system", "ExtrinsicFailed")?.[0];
    if (failure) return { fee, error: dispatchError(failure as DispatchError) };
    if (!dataOf("system", "ExtrinsicSuccess"))
      throw networkError("gave no outcome for an included transaction");
    const made = instantiated(records);
    return { fee, ref: this.#refOf(records), contract: made && this.#chain.address(made) };
  }
}

function marksOf({ marks: { from, nonce, birth, death } }: Trace) {
  const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;
  if (typeof from === "string" && isCount(nonce) && isCount(birth) && isCount(death)) {
    if (death > birth && death - birth <= LONGEST_ERA) return { from, nonce, birth, death };
  }
  throw new CrossholdError(
    "INVALID_INPUT",
    "That is not a pending transaction of this adapter. Pass it on unchanged.",
  );
}
