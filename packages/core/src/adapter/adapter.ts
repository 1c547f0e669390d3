import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SecretSource } from "../config/config.js";
import type { Secret } from "../model/secret.js";
import type { Clock, Logger } from "../tokens.js";
import type { Connection } from "./connection.js";

/** What core hands an adapter when a backend connects. */
export interface AdapterContext {
  /** The configured key, trimmed, or the caller's own signer object. */
  readonly signer?:
    | { readonly kind: "key"; readonly key: Secret }
    | { readonly kind: "object"; readonly value: object };
  /** The CAIP-2 id that the config names, or another of its nodes reported. Core checks the connection's. */
  readonly chain?: string;
  /** Aborted if the backend closes while `connect` is under way, which should then give up. */
  readonly signal?: AbortSignal;
  readonly logger: Logger;
  readonly clock: Clock;
  /** Reads a further secret that the adapter's options name, and keeps it out of errors and logs. */
  readSecret(source: SecretSource): Promise<Secret>;
  /** Keeps text that the adapter derived, such as a preimage, out of errors and logs. */
  conceal(text: string): void;
}

/** A family of chains. Importing one should be cheap: load the chain's SDK in `connect`. */
export interface Adapter<Options = unknown> {
  /** What a config's `adapter` field calls it. */
  readonly name: string;
  /** The CAIP-2 namespace of its chains, such as `eip155`. */
  readonly namespace: string;
  /**
   * Checks the fields of a backend's config that core does not own, and should refuse unknown ones.
   * Any Standard Schema will do: Valibot, Zod, ArkType. Where `url` is a list, it sees one url at a time.
   */
  readonly options: StandardSchemaV1<unknown, Options>;
  /** Connects to one node. Must leave nothing running if it throws. */
  connect(options: Options, context: AdapterContext): Promise<Connection>;
}
