import type { AmountInput } from "../model/amount.js";
import type { DurationInput } from "../model/time.js";

/** Where a key comes from. A config file may hold a `key` inline only for a devnet. */
export type SecretSource = { readonly env: string } | { readonly file: string } | { readonly key: string };

/** One chain, one contract and at most one signer. Any further field belongs to the adapter. */
export interface BackendConfig {
  /** The name of one of the program's adapters, such as `"evm"`. */
  readonly adapter: string;
  /** The node, or several of one chain in order of preference: when one fails, the next takes over. */
  readonly url?: string | readonly string[];
  /** The CAIP-2 id that the node must report, such as `eip155:1`. */
  readonly chain?: string;
  /** A key, or a signer object of the chain's own SDK. Without one, the backend reads, estimates and prepares. */
  readonly signer?: SecretSource | object;
  /** The account to estimate and prepare for, where there is no signer. */
  readonly address?: string;
  /** How long an operation may take, such as `"90s"`. Default: the adapter's. */
  readonly timeout?: DurationInput;
  /** The longest pause between two looks at the chain, such as `"500ms"`. Default: the adapter's. */
  readonly pollInterval?: DurationInput;
  /** The most that one operation may cost in fees, in the chain's own coin. A dearer one is refused. */
  readonly maxFee?: AmountInput;
  /** How long a transaction waits before it is sent again at a higher fee, within `maxFee`. Default: the adapter's. */
  readonly replaceAfter?: DurationInput;
  /** The chain is a throwaway one, so the command line does not ask before it writes. Adapters never see this. */
  readonly devnet?: boolean;
  readonly [option: string]: unknown;
}

/** Every backend that a program uses, by name. */
export interface Config {
  /** The format's version. Default: 1. */
  readonly version?: 1;
  readonly $schema?: string;
  readonly backends: Readonly<Record<string, BackendConfig>>;
}
