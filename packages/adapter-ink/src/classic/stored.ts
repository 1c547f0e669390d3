import type { State } from "@crosshold/core";
import { u8aEq, u8aToBigInt } from "@polkadot/util";
import type { Chain, Output } from "../dialect.js";
import { wrongContract } from "./errors.js";
import { message } from "./messages.js";

/** The contract's `Escrow`. */
export interface Stored {
  readonly buyer: string;
  readonly seller: string;
  readonly amount: bigint;
  readonly approvals: { readonly buyer: boolean; readonly seller: boolean };
  readonly state: State;
}

const STATES: readonly State[] = ["created", "funded", "completed", "cancelled"];
const NONE = Uint8Array.of(0, 0);
const SOME = Uint8Array.of(0, 1);
/** Two account ids, a `u128`, two flags and the state. */
const LENGTH = 32 + 32 + 16 + 3;

export const isParty = ({ buyer, seller }: Stored, account: string) =>
  account === buyer || account === seller;

/** `get_escrow`, at the block with the hash `at` or else the newest. The contract must be there. */
export async function getEscrow(
  chain: Chain,
  contract: string,
  id: bigint,
  at?: string,
): Promise<Stored | undefined> {
  const output = await chain.view(contract, message("get_escrow", id), at);
  if (!output) throw wrongContract(contract);
  return decode(chain, contract, output);
}

/** The same, at a block that may be older than the contract. */
export async function getPastEscrow(
  chain: Chain,
  contract: string,
  id: bigint,
  at: string,
): Promise<Stored | undefined> {
  const output = await chain.view(contract, message("get_escrow", id), at);
  return output && decode(chain, contract, output);
}

function decode(chain: Chain, contract: string, { reverted, data }: Output): Stored | undefined {
  if (!reverted && u8aEq(data, NONE)) return undefined;
  const fields = data.subarray(SOME.length);
  const [buyerApproved = 0, sellerApproved = 0, variant = 0] = fields.subarray(80);
  const state = STATES[variant];
  const isEscrow = u8aEq(data.subarray(0, SOME.length), SOME) && fields.length === LENGTH;
  if (reverted || !isEscrow || !state || buyerApproved > 1 || sellerApproved > 1) {
    throw wrongContract(contract);
  }
  return {
    buyer: chain.address(fields.subarray(0, 32)),
    seller: chain.address(fields.subarray(32, 64)),
    amount: u8aToBigInt(fields.subarray(64, 80)),
    approvals: { buyer: buyerApproved === 1, seller: sellerApproved === 1 },
    state,
  };
}
