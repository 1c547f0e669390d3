import {
  type Backend,
  CrossholdError,
  type Escrows,
  type Logger,
  type Secret,
  type WaitOptions,
} from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import type { DeskOptions } from "./desk.js";
import type { Store } from "./store/index.js";

/** What a desk's functions share. */
export interface Context {
  readonly escrows: Escrows;
  /** 32 bytes, as lower-case hex with `0x`. */
  readonly key: Secret;
  /** In seconds. */
  readonly safety: { readonly gap: number; readonly margin: number; readonly maxLock: number };
  readonly store: Store;
  /** In milliseconds. */
  readonly pollInterval: number;
  readonly logger: Logger;
  readonly onBroadcast: DeskOptions["onBroadcast"];
  /** Aborts when the desk closes. */
  readonly closed: AbortSignal;
}

/** A chain, and an escrow contract on it. */
export interface Place {
  readonly chain: string;
  readonly contract: string;
}

/**
 * The backend on `place`; given `address`, the one that acts as that account. The first to connect and fit is
 * taken, so a chain that is down delays nothing on the others.
 */
export async function findBackend(
  { escrows }: Pick<Context, "escrows">,
  { chain, contract, address }: Place & { readonly address?: string },
  options: WaitOptions = {},
): Promise<Backend> {
  const misfit = Symbol();
  const fitting = async (name: string) => {
    const backend = await escrows.backend(name, options);
    const here = backend.chain === chain && backend.contract === contract;
    if (here && (address === undefined || backend.address === address)) return backend;
    throw misfit;
  };
  try {
    return await Promise.any(escrows.names.map(fitting));
  } catch (error) {
    // One that could not be reached might have been the one.
    const failure: unknown = (error as AggregateError).errors.find((each) => each !== misfit);
    if (failure) throw failure;
    const account = address === undefined ? "" : ` that acts as ${quoted(address)}`;
    throw new CrossholdError(
      "FOREIGN_ID",
      `The config has no backend${account} on ${quoted(chain)} with the contract ${quoted(contract)}. Add one if you trust that contract.`,
    );
  }
}
