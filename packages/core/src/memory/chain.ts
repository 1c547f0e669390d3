import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { Devnet, DevnetAccount, DevnetOptions } from "../adapter/devnet.js";
import { CrossholdError } from "../errors.js";
import { type AmountInput, parseAmount } from "../model/amount.js";
import { type Asset, formatAsset, NATIVE } from "../model/asset.js";
import { transition } from "../model/machine.js";
import { type DurationInput, parseDuration, parseTime } from "../model/time.js";
import type { Json } from "../model/transaction.js";
import { memoryAdapter } from "./adapter.js";
import { COIN, nft, TOKEN } from "./coins.js";
import { Ledger } from "./ledger/ledger.js";
import { digest, parseMessage, sign } from "./ledger/wire.js";
import { describe, parseAddress } from "./parse.js";

/** How a memory chain starts. */
export interface MemoryChainOptions extends Pick<DevnetOptions, "clock"> {
  /** What its contract enforces. Give broken rules to see that a test catches them. Default: `transition`. */
  readonly rules?: typeof transition;
}

/** A chain inside this process, with every capability: for testing an app without a node. */
export interface MemoryChain extends Devnet {
  /** Ten, each with 1,000,000 of the native coin and of `token`. They are the same on every memory chain. */
  readonly accounts: readonly [
    DevnetAccount,
    DevnetAccount,
    DevnetAccount,
    DevnetAccount,
    DevnetAccount,
    DevnetAccount,
    ...DevnetAccount[],
  ];
  readonly token: Asset;
  mintNft(owner: string): Promise<Asset>;
  /** Moves the clock forward by whole seconds, such as `"2h"`, and makes a block. */
  advance(duration: DurationInput): Promise<void>;
  /** A further account, which holds nothing. */
  createAccount(): DevnetAccount;
  /** Gives `address` more of the native coin (the default) or of `token`. */
  fund(address: string, amount: AmountInput, asset?: Asset): Promise<void>;
  /** While an account cannot receive, its payouts become credits for `withdraw`. */
  setReceiving(address: string, receiving: boolean): Promise<void>;
  /** Signs the `unsigned` field of a prepared transaction, as a wallet would. Give the result to `submit`. */
  sign(unsigned: Json, account: DevnetAccount): string;
}

const ACCOUNTS = 10;
const GRANT = "1000000";

/**
 * Starts a chain inside this process. It has an id of its own, and shares nothing with any other.
 *
 * ```ts
 * const chain = createMemoryChain();
 * const config = { backends: { main: chain.config(chain.accounts[0]) } };
 * const escrows = await createEscrows(config, { adapters: [chain.adapter] });
 * ```
 */
export function createMemoryChain(options: MemoryChainOptions = {}): MemoryChain {
  const { clock = "live", rules = transition } = options;
  if (clock !== "live" && clock !== "manual") {
    throw new CrossholdError("INVALID_CONFIG", 'A memory chain\'s `clock` is "live" or "manual".');
  }
  const ledger = new Ledger(`memory:${bytesToHex(randomBytes(6))}`, rules, clock === "live");
  const { chain, blocks, state } = ledger;
  const contract = ledger.deploy();
  let accountCount = 0;
  let nftCount = 0;

  function createAccount(): DevnetAccount {
    const key = `0x${digest(["memory account", accountCount++])}`;
    return { address: ledger.register(key), key };
  }

  const accounts = Array.from({ length: ACCOUNTS }, createAccount);
  for (const info of [COIN, TOKEN]) {
    state.assets.set(formatAsset(info.asset), info);
    for (const { address } of accounts)
      state.balances.add(address, info.asset, parseAmount(GRANT, info.decimals));
  }

  return {
    adapter: memoryAdapter(ledger),
    chain,
    accounts: accounts as unknown as MemoryChain["accounts"],
    token: { ...TOKEN.asset },
    createAccount,
    config: (account) => ({
      adapter: "memory",
      chain,
      contract,
      devnet: true,
      ...(account && { signer: { key: account.key } }),
    }),
    sign: (unsigned, { key }) => sign(parseMessage(unsigned), key),

    async fund(address, amount, asset = NATIVE) {
      if (asset.kind === "nft") throw new CrossholdError("INVALID_ASSET", "Make an NFT with `mintNft`.");
      state.balances.add(parseAddress(address), asset, parseAmount(amount, describe(ledger, asset).decimals));
    },
    async mintNft(owner) {
      const address = parseAddress(owner);
      const info = nft(String(++nftCount));
      state.assets.set(formatAsset(info.asset), info);
      state.balances.add(address, info.asset, 1n);
      return { ...info.asset };
    },
    async setReceiving(address, receiving) {
      if (receiving) state.refusing.delete(parseAddress(address));
      else state.refusing.add(parseAddress(address));
    },

    time: async () => blocks.now(),
    setTime: async (time) => blocks.jumpTo(parseTime(time)),
    async advance(duration) {
      const seconds = parseDuration(duration) / 1000;
      if (!Number.isInteger(seconds)) {
        throw new CrossholdError(
          "INVALID_DEADLINE",
          'A chain\'s clock moves by whole seconds, such as "90s".',
        );
      }
      blocks.jumpTo(parseTime(blocks.now() + seconds));
    },
    pause: async () => ledger.pause(),
    resume: async () => ledger.resume(),
    stop: async () => ledger.stop(),
  };
}
