import {
  type AmountInput,
  type Backend,
  CrossholdError,
  type EstimateOptions,
  type Prepared,
  type Quote,
  type Result,
  type WaitOptions,
  type WriteOptions,
} from "@crosshold/core";
import { extensionOf, type OwnOperation, quoted } from "@crosshold/core/adapter";
import { Finder } from "./finder.js";
import { type Deal, type MarketOptions, type MarketPage, readDeal, readMarket } from "./market.js";
import type { Offer } from "./offer.js";
import { type Context, OPERATIONS } from "./operations.js";
import type { Fees } from "./replies.js";

export type { DealType, Vesting } from "./messages.js";
export type { Price, VestingInput } from "./offer.js";
export type { Deal, Fees, MarketOptions, MarketPage, Offer };

/** How a deal is taken. */
export interface Fill {
  /** In the price's asset. Default: all that is unpaid. Only a PartialFill takes less. */
  readonly pay?: AmountInput;
  /** Needed where the deal vests: an address whose key you hold, and that the chain has never seen. */
  readonly vestingAccount?: string;
}

/** An address's place on an AirDrop's whitelist. A limit that is left out is the deal's own. */
export interface WhitelistEntry {
  readonly address: string;
  readonly minimum?: AmountInput;
  readonly maximum?: AmountInput;
}

/** The arguments of each write, followed by `Options`. */
export interface PlasmaArguments<Options> {
  offer: [offer: Offer, options?: Options];
  take: [id: string, fill?: Fill, options?: Options];
  setTaker: [id: string, taker: string, options?: Options];
  whitelist: [id: string, entries: readonly (WhitelistEntry | string)[], options?: Options];
  unlist: [id: string, addresses: readonly string[], options?: Options];
}

type Name = keyof PlasmaArguments<unknown>;

/** The rest of Plasma's published contract. The backend's own `query`, `cancel`, `submit` and `settle` go with it. */
export interface Plasma {
  /** Makes and funds a deal of any type. It has no key: after `OUTCOME_UNKNOWN`, settle rather than repeat. */
  offer(...args: PlasmaArguments<WriteOptions>["offer"]): Promise<Result>;
  /** Takes a deal, fills part of one, or claims from an AirDrop. */
  take(...args: PlasmaArguments<WriteOptions>["take"]): Promise<Result>;
  /** Makes this account's public Standard deal private. */
  setTaker(...args: PlasmaArguments<WriteOptions>["setTaker"]): Promise<Result>;
  /** Lets up to 100 addresses claim from this account's AirDrop, or replaces their limits. */
  whitelist(...args: PlasmaArguments<WriteOptions>["whitelist"]): Promise<Result>;
  /** Takes up to 100 addresses off the whitelist. */
  unlist(...args: PlasmaArguments<WriteOptions>["unlist"]): Promise<Result>;

  /** Dry-runs a write with its usual arguments. If the write would fail, this throws the same error. */
  estimate<N extends Name>(name: N, ...args: PlasmaArguments<EstimateOptions>[N]): Promise<Quote>;
  /** Checks and dry-runs a write, and returns its transaction unsigned, for the backend's `submit`. */
  prepare<N extends Name>(
    name: N,
    ...args: PlasmaArguments<EstimateOptions>[N]
  ): Promise<Prepared & { quote: Quote }>;

  /** Reads a deal. A draft that nobody has funded is `NOT_FOUND`. */
  deal(id: string, options?: WaitOptions): Promise<Deal>;
  /** Lists everyone's deals, newest first. */
  market(options?: MarketOptions): Promise<MarketPage>;
  /** What the contract charges today. */
  fees(options?: WaitOptions): Promise<Fees>;
}

/** Plasma's own operations on a backend whose dialect is `"plasma"`. Any other is `UNSUPPORTED`. */
export function plasma(backend: Backend): Plasma {
  const extension = extensionOf(backend);
  if (!(extension?.own instanceof Finder)) {
    throw new CrossholdError("UNSUPPORTED", 'Pass a CosmWasm backend whose config has "dialect": "plasma".');
  }
  const finder = extension.own;

  /** An operation with its arguments, and the options that follow them. */
  function bind(name: Name, args: readonly unknown[]): [OwnOperation, WaitOptions | undefined] {
    if (!Object.hasOwn(OPERATIONS, name)) {
      const names = Object.keys(OPERATIONS).join(", ");
      throw new CrossholdError("INVALID_INPUT", `${quoted(name)} is not a write. Use one of: ${names}.`);
    }
    const operation: (context: Context, subject: unknown, detail: unknown) => ReturnType<OwnOperation> =
      OPERATIONS[name];
    const [options, ...extra] = args.slice(operation.length - 1);
    if (extra.some((argument) => argument !== undefined)) {
      throw new CrossholdError(
        "INVALID_INPUT",
        `Too many arguments. The options of ${name} are argument ${operation.length}.`,
      );
    }
    return [(scope, from) => operation({ finder, scope, from }, args[0], args[1]), options as WaitOptions];
  }
  const write =
    (name: Name) =>
    async (...args: unknown[]) =>
      extension.write(...bind(name, args));

  return {
    offer: write("offer"),
    take: write("take"),
    setTaker: write("setTaker"),
    whitelist: write("whitelist"),
    unlist: write("unlist"),
    estimate: async (name, ...args) => extension.estimate(...bind(name, args)),
    prepare: async (name, ...args) => extension.prepare(...bind(name, args)),
    deal: (id, options) => extension.read((scope) => readDeal(finder, scope, id), options),
    async market(options) {
      const { all, limit, cursor, ...waiting } = options ?? {};
      return extension.read((scope) => readMarket(finder, scope, { all, limit, cursor }), waiting);
    },
    fees: (options) => extension.read((scope) => scope.ask(() => finder.queries.fees()), options),
  };
}
