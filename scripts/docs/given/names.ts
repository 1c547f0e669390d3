// What a snippet in the manual may take for granted. Everything else it must import or define.
import type { Backend, Clock, Config, Escrows, Pending } from "../../../packages/core/src/index.js";

declare global {
  const config: Config;
  const escrows: Escrows;
  const buyer: Backend;
  const seller: Backend;
  const maker: Backend;
  const taker: Backend;

  /** An escrow's id. */
  const id: string;
  /** A node's URL, a contract's address, and a bank denom. */
  const url: string;
  const contract: string;
  const denom: string;
  /** The text that the other side of a swap sent. */
  const acceptance: string;

  // The app's own.
  const myClock: Clock;
  function store(pending: Pending): Promise<void>;
}
