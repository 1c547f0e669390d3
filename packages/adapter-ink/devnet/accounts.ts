import type { DevnetAccount } from "@crosshold/core/adapter";
import { Keyring } from "@polkadot/keyring";
import type { KeyringPair } from "@polkadot/keyring/types";
import { cryptoWaitReady } from "@polkadot/util-crypto";

const NAMES = [
  "Alice",
  "Bob",
  "Charlie",
  "Dave",
  "Eve",
  "Ferdie",
  "One",
  "Two",
  "Alice//stash",
  "Bob//stash",
];

/** Substrate's well-known sr25519 accounts. */
export interface DevAccounts {
  /** Each `key` is a secret URI, such as `//Alice`. */
  readonly accounts: readonly DevnetAccount[];
  /** Deploys and mints, so that doing so moves no balance or nonce of `accounts`. */
  readonly deployer: KeyringPair;
}

let derived: Promise<DevAccounts> | undefined;

/** Derives the accounts, once in a process. */
export function devAccounts(): Promise<DevAccounts> {
  derived ??= cryptoWaitReady().then(() => {
    const keyring = new Keyring({ type: "sr25519" });
    const accounts = NAMES.map((name) => ({
      address: keyring.createFromUri(`//${name}`).address,
      key: `//${name}`,
    }));
    return { accounts, deployer: keyring.createFromUri("//Deployer") };
  });
  return derived;
}
