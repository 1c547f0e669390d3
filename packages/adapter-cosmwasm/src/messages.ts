import type { Coin as AminoCoin, AminoMsg } from "@cosmjs/amino";
import { fromBase64, fromUtf8, toUtf8 } from "@cosmjs/encoding";
import { MsgExecuteContract, MsgStoreAndInstantiateContract } from "cosmjs-types/cosmwasm/wasm/v1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { Coin, Execute, Message } from "./call.js";

const EXECUTE = "wasm/MsgExecuteContract";
const DEPLOY = "wasm/MsgStoreAndInstantiateContract";

/** JSON as contracts read it: a `Uint128` is a string of digits. */
export const stringify = (value: object): string =>
  JSON.stringify(value, (_, field) => (typeof field === "bigint" ? String(field) : field));

/** The bank takes coins only in the order of their denoms, each once, and none of zero. */
export function sumCoins(coins: readonly Coin[]): Coin[] {
  const sums = new Map<string, bigint>();
  for (const { denom, amount } of coins) sums.set(denom, (sums.get(denom) ?? 0n) + amount);
  return [...sums]
    .map(([denom, amount]) => ({ denom, amount }))
    .filter(({ amount }) => amount !== 0n)
    .sort((a, b) => (a.denom < b.denom ? -1 : 1));
}

export const toAminoCoins = (coins: readonly Coin[]): AminoCoin[] =>
  sumCoins(coins).map(({ denom, amount }) => ({ denom, amount: String(amount) }));

/** A message in amino's JSON, from which both ways of signing start. */
export function toAmino(sender: string, message: Message): AminoMsg {
  if ("code" in message) {
    const { code, label } = message;
    const value = { authority: sender, wasm_byte_code: code, label, msg: {}, funds: [] };
    return { type: DEPLOY, value };
  }
  const { contract, msg, funds = [] } = message;
  const value = { sender, contract, msg: JSON.parse(stringify(msg)), funds: toAminoCoins(funds) };
  return { type: EXECUTE, value };
}

export function toProto({ type, value }: AminoMsg): Any {
  const fields = { ...value, msg: toUtf8(JSON.stringify(value.msg)) };
  if (type === EXECUTE) {
    const message = MsgExecuteContract.fromPartial(fields);
    return { typeUrl: MsgExecuteContract.typeUrl, value: MsgExecuteContract.encode(message).finish() };
  }
  if (type !== DEPLOY) throw new Error("This is not a message that the adapter makes.");
  const codec = MsgStoreAndInstantiateContract;
  const message = codec.fromPartial({ ...fields, wasmByteCode: fromBase64(value.wasm_byte_code) });
  return { typeUrl: codec.typeUrl, value: codec.encode(message).finish() };
}

export const senderOf = ({ value }: AminoMsg): string => value.sender ?? value.authority;

/** The message, if it is a `MsgExecuteContract`. */
export function executeOf({ typeUrl, value }: Any): (Required<Execute> & { sender: string }) | undefined {
  if (typeUrl !== MsgExecuteContract.typeUrl) return undefined;
  const { sender, contract, msg, funds } = MsgExecuteContract.decode(value);
  return {
    sender: sender.toLowerCase(),
    contract: contract.toLowerCase(),
    msg: Object(JSON.parse(fromUtf8(msg, true))),
    funds: funds.map(({ denom, amount }) => ({ denom, amount: BigInt(amount) })),
  };
}
