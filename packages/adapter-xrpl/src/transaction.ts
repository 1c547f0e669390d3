import { CrossholdError, type Json } from "@crosshold/core";
import type { Signed, Unsigned } from "@crosshold/core/adapter";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { decode as decodeBlob, encode, hashes, type Transaction } from "xrpl";
import type { Call } from "./call.js";
import { sequenceOf, type Tx } from "./wire.js";

/** The fee, all of which is burnt. */
export type DropUnits = { readonly drops: bigint };

/** A network with an id up to this refuses `NetworkID`, and one above it requires it. */
const LAST_LEGACY_NETWORK = 1024;

export const networkField = (network: number) =>
  network > LAST_LEGACY_NETWORK ? { NetworkID: network } : {};

export function build(
  call: Call,
  { network, fee, nonce, lastLedger }: { network: number; fee: bigint; nonce: number; lastLedger: number },
): Unsigned {
  const { tx, ref } = (call.detour ?? call).at(nonce);
  const payload = {
    Sequence: nonce,
    ...tx,
    Fee: fee.toString(),
    LastLedgerSequence: lastLedger,
    ...networkField(network),
  };
  // Each ticket takes a sequence number of its own.
  return { payload, ref, nextNonce: nonce + 1 + (tx.TicketCount ?? 0) };
}

/** What tells, later on, whether a transaction can still land. */
export function marksOf(tx: Tx): Signed["marks"] {
  const last = tx.LastLedgerSequence ?? 2 ** 32;
  return { account: tx.Account, sequence: sequenceOf(tx), last, call: fingerprint(tx) };
}

const bare = (tx: unknown) =>
  encode({ ...(tx as Transaction), SigningPubKey: "", TxnSignature: undefined, Signers: undefined });

/** The same for every version of a transaction, whatever its fee. */
export const fingerprint = (tx: Tx) => bytesToHex(sha256(hexToBytes(bare({ ...tx, Fee: "0" }))));

/** Reads a blob that one key signed, or several. */
export function decode(raw: string, payload: Json): Signed {
  const blob = raw.toUpperCase();
  try {
    const signed = decodeBlob(blob);
    if ((signed.TxnSignature || signed.Signers) && bare(signed) === bare(payload)) {
      return { raw: blob, hash: hashes.hashSignedTx(blob), marks: marksOf(signed as Tx) };
    }
  } catch {
    // The codec's error could repeat the bytes, which may hold a secret.
  }
  throw new CrossholdError(
    "INVALID_INPUT",
    "That is not the prepared transaction, signed. Sign it with no field changed, and give its hex blob.",
  );
}
