import { CrossholdError } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import { mayBeTooLarge, rpcErrorOf } from "@crosshold/core/rpc";
import { toQuantity } from "ethers";
import { blockAt } from "./blocks.js";
import type { MinedLog, Node } from "./node.js";

/** A filter's topics: at each place one value, any of several, or `null` for any at all. */
export type Topics = readonly (string | readonly string[] | null)[];

/** Some providers cut a long answer short without saying so. None is known to cut below this. */
const SUSPICIOUS_COUNT = 1_000;
/** Blocks in the first range. A node without a cap may search a longer one until the request times out. */
const FIRST_SPAN = 100_000;
/** After this many answers in a row, a span that was narrowed is tried wider. */
const WIDEN_AFTER = 16;
const PRUNED = /prun|history|not available|unavailable|archive/i;
const THROTTLED = /rate.?limit|too many requests|request rate|quota|capacity|credits/i;

/** Reads one contract's logs, and learns how many blocks its node takes at once. */
export class Logs {
  readonly #node: Node;
  readonly #address: string;
  #span = FIRST_SPAN;
  #answered = 0;

  constructor(node: Node, address: string) {
    this.#node = node;
    this.#address = address;
  }

  /** The logs that match any filter, in chain order, from `from` up to the returned `to`: as far as the node allows. */
  async page(
    filters: readonly Topics[],
    from: number,
    last: number,
  ): Promise<{ logs: MinedLog[]; to: number }> {
    for (;;) {
      const to = Math.min(last, from + this.#span - 1);
      const logs = await this.#fetch(filters, from, to);
      if (logs) {
        if (to < last && ++this.#answered % WIDEN_AFTER === 0) this.#span *= 2;
        return { logs, to };
      }
      // A provider's hint at a better range is ignored: some repeat the one that failed.
      this.#span = Math.min(Math.ceil((to - from + 1) / 2), FIRST_SPAN);
      this.#answered = 0;
    }
  }

  /** Nothing, where a narrower range should be tried. */
  async #fetch(filters: readonly Topics[], from: number, to: number): Promise<MinedLog[] | undefined> {
    const range = { address: this.#address, fromBlock: toQuantity(from), toBlock: toQuantity(to) };
    // A node that lags answers for blocks that it lacks with no logs and no error, so it must show the last one.
    const [reached, found] = await Promise.allSettled([
      blockAt(this.#node, to),
      Promise.all(filters.map((topics) => this.#node.request("eth_getLogs", { ...range, topics }))),
    ]);
    if (found.status === "rejected" && mayBeTooLarge(found.reason) && from < to) {
      // The block may have failed for sharing a batch. If it fails alone too, the node is down, whatever the range.
      if (reached.status === "rejected") await blockAt(this.#node, to);
      return undefined;
    }
    if (reached.status === "rejected") throw reached.reason;
    if (found.status === "rejected") {
      const cause = rpcErrorOf(found.reason);
      if (!cause || THROTTLED.test(cause.message)) throw found.reason;
      if (from < to) return undefined;
      if (!PRUNED.test(cause.message)) throw found.reason;
      const message = `The node has no logs for block ${from}: ${quoted(cause.message)}. Use one that keeps them.`;
      throw new CrossholdError("HISTORY_UNAVAILABLE", message, { cause });
    }
    if (from < to && found.value.some(({ length }) => length >= SUSPICIOUS_COUNT)) return undefined;
    const distinct = new Map(found.value.flat().map((log) => [`${log.blockNumber}/${log.logIndex}`, log]));
    return [...distinct.values()].sort((a, b) => a.blockNumber - b.blockNumber || a.logIndex - b.logIndex);
  }
}
