import { type AminoSignResponse, type StdSignDoc, serializeSignDoc } from "@cosmjs/amino";
import { sha256 } from "@cosmjs/crypto";
import { fromBase64, fromUtf8, toBase64, toHex } from "@cosmjs/encoding";
import { encodePubkey } from "@cosmjs/proto-signing";
import { CrossholdError } from "@crosshold/core";
import type { Signed } from "@crosshold/core/adapter";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import { AuthInfo, Tx, TxBody, TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx";
import type { Any } from "cosmjs-types/google/protobuf/any";
import type { Coin, Message } from "./call.js";
import { executeOf, senderOf, toAmino, toAminoCoins, toProto } from "./messages.js";

/** `gas` is what the simulation used. `gasLimit` is signed, and all of it is paid for. */
export type GasUnits = Readonly<Record<"gas" | "gasLimit", bigint>>;

/** Blocks within which a transaction must land. Once they have passed, it is provably dead. */
export const LIFETIME = 250;
/** The same for one that is signed elsewhere: over eleven days of one-second blocks. */
export const PREPARED_LIFETIME = 1_000_000;

/** All that a transaction says. */
export interface Draft {
  readonly chainId: string;
  readonly from: string;
  readonly accountNumber: bigint;
  readonly sequence: number;
  readonly messages: readonly Message[];
  readonly memo?: string;
  readonly gasLimit: bigint;
  readonly fee: Coin;
  readonly timeoutHeight: number;
}

/** What a transaction says of its signer. */
export interface Signing {
  readonly publicKey?: Any;
  readonly mode: SignMode;
}

export const hashOf = (bytes: Uint8Array) => toHex(sha256(bytes)).toUpperCase();

/** An unsigned transaction is amino's sign doc: it is plain JSON, and needs no public key. */
export function build(draft: Draft): StdSignDoc {
  return {
    chain_id: draft.chainId,
    account_number: String(draft.accountNumber),
    sequence: String(draft.sequence),
    fee: { amount: toAminoCoins([draft.fee]), gas: String(draft.gasLimit) },
    msgs: draft.messages.map((message) => toAmino(draft.from, message)),
    memo: draft.memo ?? "",
    timeout_height: String(draft.timeoutHeight),
  };
}

/** The two parts of a transaction that a direct signature covers. */
export function partsOf(doc: StdSignDoc, { publicKey, mode }: Signing): Omit<TxRaw, "signatures"> {
  const { amount, gas, granter, payer } = doc.fee;
  const body = TxBody.fromPartial({
    messages: doc.msgs.map(toProto),
    memo: doc.memo,
    timeoutHeight: BigInt(doc.timeout_height ?? 0),
  });
  const authInfo = AuthInfo.fromPartial({
    signerInfos: [{ publicKey, modeInfo: { single: { mode } }, sequence: BigInt(doc.sequence) }],
    fee: { amount: [...amount], gasLimit: BigInt(gas), granter, payer },
  });
  return { bodyBytes: TxBody.encode(body).finish(), authInfoBytes: AuthInfo.encode(authInfo).finish() };
}

export function assemble(
  { bodyBytes, authInfoBytes }: Omit<TxRaw, "signatures">,
  signature: string,
): Uint8Array {
  return TxRaw.encode({ bodyBytes, authInfoBytes, signatures: [fromBase64(signature)] }).finish();
}

export function assembleAmino({ signed, signature }: AminoSignResponse): Uint8Array {
  const signing = { publicKey: encodePubkey(signature.pub_key), mode: SignMode.SIGN_MODE_LEGACY_AMINO_JSON };
  return assemble(partsOf(signed, signing), signature.signature);
}

/** The signed transaction, unless it does something else than `doc`. A wallet may have set another fee. */
export function signedAs(doc: StdSignDoc, bytes: Uint8Array): Signed | undefined {
  const { body, authInfo } = Tx.decode(bytes);
  const [first] = doc.msgs;
  const signer = authInfo?.signerInfos[0];
  if (!body || !signer || !first) return undefined;
  const meaning = (messages: Any[], memo: string) =>
    fromUtf8(serializeSignDoc({ ...doc, memo, msgs: messages.map(comparable) }));
  if (meaning(body.messages, body.memo) !== meaning(doc.msgs.map(toProto), doc.memo)) return undefined;
  const marks = {
    from: senderOf(first),
    sequence: Number(signer.sequence),
    timeoutHeight: Number(body.timeoutHeight),
  };
  return { hash: hashOf(bytes), raw: toBase64(bytes), marks };
}

/** A signer may write a contract's JSON with its keys in another order. */
function comparable(message: Any) {
  const execute = executeOf(message);
  const value = execute
    ? { ...execute, funds: toAminoCoins(execute.funds) }
    : { bytes: toBase64(message.value) };
  return { type: message.typeUrl, value };
}

/** Reads a transaction that was signed elsewhere: a `TxRaw` in base64, or the JSON of what `signAmino` returned. */
export function decode(raw: string, doc: StdSignDoc): Signed {
  let signed: Signed | undefined;
  try {
    signed = signedAs(doc, raw.startsWith("{") ? assembleAmino(JSON.parse(raw)) : fromBase64(raw));
  } catch {
    throw new CrossholdError(
      "INVALID_INPUT",
      "That is not a signed transaction. Pass a TxRaw in base64, or the JSON of what signAmino returned.",
    );
  }
  if (signed) return signed;
  throw new CrossholdError(
    "INVALID_INPUT",
    "The signed transaction is not the one that was prepared. Sign its messages and memo unchanged.",
  );
}
