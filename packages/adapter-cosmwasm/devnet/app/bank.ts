import type { Coin } from "cosmjs-types/cosmos/base/v1beta1/coin";
import { genesisBalances } from "../accounts.js";
import { type Account, getAccount, moduleAddress, openAccount } from "./auth.js";
import { type Context, emit } from "./context.js";
import { ChainError } from "./errors.js";

export const FEE_COLLECTOR = moduleAddress("fee_collector");

/** Every module of wasmd that has an account, but for `gov`. */
const BLOCKED = [
  "fee_collector",
  "distribution",
  "mint",
  "bonded_tokens_pool",
  "not_bonded_tokens_pool",
  "nft",
  "transfer",
  "feeibc",
  "interchainaccounts",
  "wasm",
].map(moduleAddress);

export const DENOM = /^[a-zA-Z][a-zA-Z0-9/:._-]{2,127}$/;

export const coinsText = (coins: readonly Coin[]) =>
  coins.map(({ amount, denom }) => amount + denom).join(",");

/** Refuses coins that are not positive, sorted and each of its own denom. */
export function checkCoins(coins: readonly Coin[]): void {
  const valid = coins.every(
    ({ denom, amount }, i) =>
      DENOM.test(denom) && /^[1-9]\d*$/.test(amount) && (coins[i - 1]?.denom ?? "") < denom,
  );
  if (!valid) throw new ChainError("invalidCoins", coinsText(coins));
}

export function checkRecipient(address: string): void {
  if (BLOCKED.includes(address))
    throw new ChainError("unauthorized", `${address} is not allowed to receive funds`);
}

const keySize = (address: string, denom: string) => (address.length > 50 ? 34 : 22) + denom.length;

export function balance({ state, gas }: Context, address: string, denom: string): Coin {
  const amount = String(state.get<bigint>(`balance/${address}/${denom}`) ?? 0n);
  gas.read(keySize(address, denom) + amount.length);
  return { denom, amount };
}

export function balances({ state, gas }: Context, address: string): Coin[] {
  const from = `balance/${address}/`;
  return [...state.entries<bigint>({ from, to: `${from}~` })].map(([key, amount]) => {
    gas.step(50);
    return { denom: key.slice(from.length), amount: String(amount) };
  });
}

export function supply({ state, gas }: Context, denom: string): Coin {
  gas.read(20);
  return { denom, amount: String(state.get<bigint>(`supply/${denom}`) ?? 0n) };
}

function setBalance({ state, gas }: Context, address: string, denom: string, amount: bigint): void {
  if (amount === 0n) gas.delete();
  else gas.write(keySize(address, denom) + String(amount).length);
  state.set(`balance/${address}/${denom}`, amount || undefined);
}

function locked({ time }: Context, vesting: Account["vesting"], denom: string): bigint {
  const now = Number(time / 1_000_000_000n);
  if (!vesting || now >= vesting.end) return 0n;
  const whole = BigInt(vesting.coins.find((coin) => coin.denom === denom)?.amount ?? 0);
  if (vesting.delayed || now <= vesting.start) return whole;
  const span = BigInt(vesting.end - vesting.start);
  return whole - (2n * whole * BigInt(now - vesting.start) + span) / (2n * span);
}

export function send(ctx: Context, from: string, to: string, coins: readonly Coin[]): void {
  const vesting = getAccount(ctx, from)?.vesting;
  for (const { denom, amount } of coins) {
    const held = BigInt(balance(ctx, from, denom).amount);
    const spendable = held - locked(ctx, vesting, denom);
    if (spendable < BigInt(amount)) {
      const has = spendable > 0n ? `${spendable}${denom}` : "";
      throw new ChainError("insufficientFunds", `spendable balance ${has} is smaller than ${amount}${denom}`);
    }
    setBalance(ctx, from, denom, held - BigInt(amount));
  }
  for (const { denom, amount } of coins) {
    const held = BigInt(balance(ctx, to, denom).amount);
    setBalance(ctx, to, denom, held + BigInt(amount));
    // The index of each denom's holders, which both sides look up.
    ctx.gas.has();
    ctx.gas.has();
    if (held === 0n) ctx.gas.write(keySize(to, denom) + 2);
  }
  ctx.gas.has();
  if (!ctx.state.get(`account/${to}`)) openAccount(ctx, to);
  const amount = coinsText(coins);
  emit(ctx, "coin_spent", { spender: from, amount });
  emit(ctx, "coin_received", { receiver: to, amount });
  emit(ctx, "transfer", { recipient: to, sender: from, amount });
  emit(ctx, "message", { sender: from });
}

/** A send that a user or a contract asks for, as against a fee. */
export function transfer(ctx: Context, from: string, to: string, coins: readonly Coin[]): void {
  // Whether sending is enabled: by default, and for each denom.
  ctx.gas.read(3);
  for (const _ of coins) ctx.gas.has();
  checkRecipient(to);
  send(ctx, from, to, coins);
}

export function fundGenesis(ctx: Context): void {
  for (const { address, coins } of genesisBalances) {
    openAccount(ctx, address);
    for (const { denom, amount } of coins) {
      setBalance(ctx, address, denom, BigInt(amount));
      ctx.state.set(`supply/${denom}`, BigInt(supply(ctx, denom).amount) + BigInt(amount));
    }
  }
  for (const address of BLOCKED) openAccount(ctx, address);
}
