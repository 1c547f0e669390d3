import type { Backend, EstimateOptions, Result, WaitOptions, WriteOptions } from "../backend.js";
import type { Faults } from "../input/faults.js";
import type { Asset, AssetInfo } from "../model/asset.js";
import type { Quote } from "../model/quote.js";
import type { Prepared } from "../model/transaction.js";
import type { Plan } from "./connection.js";

/** What core lends to one call of an extension. The parsers take what the user wrote, unchecked. */
export interface Scope {
  /** Makes a request within the call's deadline, and again while it fails with `NETWORK`. */
  ask<T>(request: () => Promise<T>): Promise<T>;
  parseAddress(input: unknown): string;
  /** Default: the native coin. */
  describe(asset: unknown): Promise<AssetInfo>;
  /** The `asset` and `amount` of `input`, as in terms. What is wrong is noted in `faults`, under `prefix`. */
  parseFunds(
    input: Record<string, unknown>,
    prefix: string,
    faults: Faults,
  ): Promise<{ asset: Asset; amount: bigint } | undefined>;
  /** Refuses an id of another chain or contract. */
  refOf(id: unknown): string;
  idOf(ref: string): string;
}

/**
 * An adapter's own write. It checks its input, and plans the transactions that `from` would sign.
 * It concerns one escrow: the plan names its ref, or else the transaction's inclusion does.
 */
export type OwnOperation = (scope: Scope, from: string) => Promise<Plan>;

/** A backend's pipeline, open to operations that the model has no verb for. */
export interface Extension {
  /** The connection's `extension`: whatever the adapter left there for itself. */
  readonly own: unknown;
  read<T>(call: (scope: Scope) => Promise<T>, options?: WaitOptions): Promise<T>;
  write(operation: OwnOperation, options?: WriteOptions): Promise<Result>;
  estimate(operation: OwnOperation, options?: EstimateOptions): Promise<Quote>;
  prepare(operation: OwnOperation, options?: EstimateOptions): Promise<Prepared & { quote: Quote }>;
}

/** Where a backend keeps its `Extension`, out of the way of its users. */
export const EXTENSION = Symbol("extension");

/** The pipeline behind a backend that `createEscrows` made. Absent for anything else. */
export function extensionOf(backend: Backend): Extension | undefined {
  return (backend as { [EXTENSION]?: Extension } | undefined)?.[EXTENSION];
}
