import { CrossholdError, type Json } from "@crosshold/core";
import type { Signed, Trace, Unsigned } from "@crosshold/core/adapter";
import { id, Transaction, type TransactionLike, toQuantity } from "ethers";

/** What a transaction does, apart from who pays for it and how. A deployment has no `to`. */
export interface Message {
  readonly to?: string | null;
  readonly data: string;
  readonly value: bigint;
}

/** The chain's own measures in a quote. */
export type GasUnits = {
  /** The gas that is expected to be used. */
  readonly gas: bigint;
  readonly gasLimit: bigint;
  /** The expected price of a unit of gas, in wei. */
  readonly gasPrice: bigint;
  /** Absent, as the tip is, on a chain without a base fee. */
  readonly maxFeePerGas?: bigint;
  readonly maxPriorityFeePerGas?: bigint;
  /** What a rollup charges on top of gas, in wei. */
  readonly dataFee?: bigint;
};

/** A message as JSON-RPC takes it. */
export function toRpc(from: string, { to, data, value }: Message) {
  return { from, ...(to && { to }), data, value: toQuantity(value) };
}

/** An ethers `TransactionRequest` in plain JSON. */
export function build(
  chainId: bigint,
  from: string,
  message: Message,
  units: GasUnits,
  nonce: number,
): Unsigned {
  const { gasLimit, gasPrice, maxFeePerGas, maxPriorityFeePerGas = 0n } = units;
  const price =
    maxFeePerGas === undefined
      ? { type: 0, gasPrice: toQuantity(gasPrice) }
      : {
          type: 2,
          maxFeePerGas: toQuantity(maxFeePerGas),
          maxPriorityFeePerGas: toQuantity(maxPriorityFeePerGas),
        };
  const limits = { chainId: toQuantity(chainId), nonce, gasLimit: toQuantity(gasLimit) };
  return { payload: { ...toRpc(from, message), ...limits, ...price } };
}

/** Recognises a message when it is sent again at another fee. Being a hash, it gives away no secret. */
export function fingerprint({ to, data, value }: Message): string {
  return id(`${to ?? ""}/${value}/${data}`.toLowerCase());
}

/** The message in a payload that `build` made. */
function messageOf(payload: Json): Message & { readonly from: string } {
  const { from, to, data, value } = payload as ReturnType<typeof toRpc>;
  return { from, to, data, value: BigInt(value) };
}

/** Without a `nonce`, the transaction can be found but never proved dead. */
export function traceOf(hash: string, payload: Json, nonce: number | undefined): Trace {
  const message = messageOf(payload);
  return {
    hash,
    marks: { from: message.from, call: fingerprint(message), ...(nonce !== undefined && { nonce }) },
  };
}

/** Reads signed bytes. Their nonce and fees may differ from the payload's, as wallets choose their own. */
export function decode(raw: string, payload: Json): Signed {
  const invalid = (reason: string) =>
    new CrossholdError("INVALID_INPUT", `The signed transaction ${reason}. Sign the prepared one as it is.`);
  let signed: Transaction;
  let from: string | null;
  try {
    signed = Transaction.from(`0x${raw.trim().replace(/^0x/i, "")}`);
    from = signed.from;
  } catch {
    // ethers' own error would repeat the bytes, which may hold a secret.
    throw invalid("is not an EVM transaction in hex");
  }
  if (!signed.hash || !from) throw invalid("has no signature");
  const expected = messageOf(payload);
  if (signed.chainId !== BigInt((payload as TransactionLike).chainId ?? 0))
    throw invalid("is for another chain");
  if (from.toLowerCase() !== expected.from.toLowerCase())
    throw invalid(`is from ${from}, not ${expected.from}`);
  if (fingerprint(signed) !== fingerprint(expected)) throw invalid("makes another call");
  return { ...traceOf(signed.hash, payload, signed.nonce), raw: signed.serialized };
}
