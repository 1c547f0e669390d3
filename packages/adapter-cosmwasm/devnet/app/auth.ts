import { sha256 } from "@cosmjs/crypto";
import { fromBech32, toBech32, toUtf8 } from "@cosmjs/encoding";
import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import type { Any } from "cosmjs-types/google/protobuf/any";
import { PREFIX } from "../accounts.js";
import { type Context, nextNumber } from "./context.js";
import { ChainError, textOf } from "./errors.js";

export interface Account {
  readonly number: number;
  readonly sequence: number;
  readonly pubKey?: Any;
  /** Times are in Unix seconds. */
  readonly vesting?: { coins: Coin[]; start: number; end: number; delayed: boolean };
}

const LONGEST_ADDRESS = 1_023;

export const addressOf = (bytes: Uint8Array) => toBech32(PREFIX, bytes, LONGEST_ADDRESS);

export const moduleAddress = (name: string) => addressOf(sha256(toUtf8(name)).slice(0, 20));

export function addressBytes(address: string): Uint8Array {
  if (!address.trim()) throw new ChainError(undefined, "empty address string is not allowed");
  let decoded: ReturnType<typeof fromBech32>;
  try {
    decoded = fromBech32(address, LONGEST_ADDRESS);
  } catch (error) {
    throw new ChainError(undefined, `decoding bech32 failed: ${textOf(error)}`);
  }
  const { prefix, data } = decoded;
  if (prefix !== PREFIX) {
    throw new ChainError(undefined, `invalid Bech32 prefix; expected ${PREFIX}, got ${prefix}`);
  }
  if (data.length !== 20 && data.length !== 32) throw new ChainError("invalidAddress");
  return data;
}

/** Checks an address, and gives it in lower case. */
export function normal(address: string): string {
  addressBytes(address);
  return address.toLowerCase();
}

const sizeOf = (address: string, account: Account) => 60 + address.length + (account.pubKey ? 74 : 0);

export function getAccount({ state, gas }: Context, address: string): Account | undefined {
  const account = state.get<Account>(`account/${address}`);
  gas.read(account ? sizeOf(address, account) : 21);
  return account;
}

export function setAccount({ state, gas }: Context, address: string, account: Account): void {
  gas.write(sizeOf(address, account));
  gas.write(44);
  state.set(`account/${address}`, account);
}

export function openAccount(ctx: Context, address: string, vesting?: Account["vesting"]): void {
  setAccount(ctx, address, {
    number: nextNumber(ctx, "account") - 1,
    sequence: 0,
    ...(vesting && { vesting }),
  });
}
