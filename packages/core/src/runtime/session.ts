import type { Connection } from "../adapter/connection.js";
import type { Recent } from "../adapter/recent.js";
import type { Escrow } from "../model/escrow.js";
import type { Nodes } from "../nodes/nodes.js";
import type { Clock, Logger } from "../tokens.js";
import type { Locks } from "./locks.js";
import type { Nonces } from "./nonces.js";
import type { Redactor } from "./redactor.js";
import type { Wait } from "./wait.js";
import type { Waits } from "./waits.js";

/** What the backends of one `createEscrows` share, so that two of them can sign with one key. */
export interface Services {
  readonly clock: Clock;
  readonly logger: Logger;
  readonly redactor: Redactor;
  readonly waits: Waits;
  readonly locks: Locks;
  readonly nonces: Nonces;
}

/** A connected backend, from the inside. */
export interface Session extends Services {
  readonly name: string;
  /** Passes each call to the node in use. */
  readonly connection: Connection;
  readonly nodes: Nodes;
  /** The latest few escrows that were read, by ref. Only ever a guess at what the next read will find. */
  readonly lastSeen: Recent<Escrow>;
  readonly address: string | undefined;
  readonly devnet: boolean;
  readonly timeout: number;
  readonly pollInterval: number;
  /** The config's cap on one operation's fees, in base units. */
  readonly maxFee: bigint | undefined;
  readonly replaceAfter: number | undefined;
}

/** One call on a backend. */
export interface Job extends Session {
  readonly wait: Wait;
}
