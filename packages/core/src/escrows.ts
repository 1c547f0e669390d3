import type { ContainerInstance } from "typedi";
import type { Adapter } from "./adapter/adapter.js";
import type { Backend, WaitOptions } from "./backend.js";
import type { Clock, Logger } from "./tokens.js";

/** What `createEscrows` is wired from. */
export interface EscrowsOptions {
  readonly adapters: readonly Adapter[];
  /** Default: silent. */
  readonly logger?: Logger;
  /** Default: the system's. */
  readonly clock?: Clock;
  /** Called with the new container before anything is read from it, to override any token. */
  readonly configure?: (container: ContainerInstance) => void;
}

/** The backends of one config. */
export interface Escrows {
  /** The backends' names. */
  readonly names: readonly string[];
  /** Connects on first use. `name` can be left out where there is one backend. */
  backend(name?: string, options?: WaitOptions): Promise<Backend>;
  /** The one backend on the chain and contract that an escrow id names. */
  backendFor(id: string, options?: WaitOptions): Promise<Backend>;
  /** Ends every wait and connection, so that the process can exit by itself. */
  close(): Promise<void>;
}
