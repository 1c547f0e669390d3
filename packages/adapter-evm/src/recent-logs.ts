import { toQuantity } from "ethers";
import type { Topics } from "./logs.js";
import type { MinedLog, Node } from "./node.js";

/** How far back from the last block seen a search starts. Most nodes that cap a range allow twice this. */
const DEPTH = 500;
/** Milliseconds after which the chain may have grown too far past that block for a search to be cheap. */
const STALE_AFTER = 600_000;

/** A quick look at a contract's newest logs, which can share a round trip since it needs no answer first. */
export class RecentLogs {
  readonly #node: Node;
  readonly #address: string;
  #seen: { readonly height: number; readonly at: number } | undefined;
  #served = true;

  constructor(node: Node, address: string) {
    this.#node = node;
    this.#address = address;
  }

  saw(height: number): void {
    this.#seen = { height, at: performance.now() };
  }

  /** Finding nothing proves nothing. It never fails, and a node that fails it once is not asked again. */
  async find(topics: Topics): Promise<MinedLog | undefined> {
    if (!this.#served || !this.#seen || performance.now() - this.#seen.at > STALE_AFTER) return undefined;
    const fromBlock = toQuantity(Math.max(0, this.#seen.height - DEPTH));
    try {
      const filter = { address: this.#address, topics, fromBlock, toBlock: "latest" };
      return (await this.#node.request("eth_getLogs", filter))[0];
    } catch {
      this.#served = false;
      return undefined;
    }
  }
}
