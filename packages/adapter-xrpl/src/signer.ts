import { CrossholdError, type Secret } from "@crosshold/core";
import { type AdapterContext, quoted, type Signer } from "@crosshold/core/adapter";
import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { decodeSeed, type ECDSA, type Transaction, Wallet } from "xrpl";
import { formatRef, type Place } from "./id.js";
import { decode, marksOf } from "./transaction.js";
import type { Tx } from "./wire.js";

/** A family seed holds 128 bits. Anything shorter than one could be guessed from the public condition. */
const SHORTEST_SECRET = 29;

export function openWallet({ signer, conceal }: AdapterContext): Wallet | undefined {
  if (!signer) return undefined;
  const wallet = signer.kind === "key" ? fromSeed(signer.key.reveal()) : (signer.value as Wallet);
  if (typeof wallet.sign !== "function" || typeof wallet.classicAddress !== "string") {
    throw new CrossholdError(
      "INVALID_CONFIG",
      "The signer is not an xrpl.js Wallet. Give one, or a family seed.",
    );
  }
  for (const secret of [wallet.privateKey, wallet.seed]) if (secret) conceal(secret);
  return wallet;
}

function fromSeed(seed: string): Wallet {
  try {
    // Node cannot import the ECDSA enum by name from the CommonJS build of xrpl.js.
    const algorithm = (decodeSeed(seed).type === "ed25519" ? "ed25519" : "ecdsa-secp256k1") as ECDSA;
    return Wallet.fromSeed(seed, { algorithm });
  } catch {
    // xrpl.js's own error could repeat the key.
    throw new CrossholdError(
      "INVALID_CONFIG",
      "The signer's key is not a family seed. Give one that starts with s.",
    );
  }
}

/** A wallet that the adapter has not `made` itself may sign anything, so its blob is compared with the payload. */
export function signerOf(wallet: Wallet, address: string, made: boolean): Signer {
  return {
    address,
    async sign({ payload }) {
      let signed: { tx_blob: string; hash: string };
      try {
        signed = await wallet.sign(payload as unknown as Transaction);
      } catch (error) {
        const reason = quoted(error instanceof Error ? error.message : error);
        throw new CrossholdError("SIGNER_REFUSED", `The signer refused: ${reason}. Nothing was sent.`);
      }
      const { tx_blob: raw, hash } = signed;
      return made ? { raw, hash, marks: marksOf(payload as unknown as Tx) } : decode(raw, payload);
    },
  };
}

/** Derives the preimage that is a buyer's approval. Throws `UNSUPPORTED` where there is nothing to derive it from. */
export type Approver = (place: Place) => string;

export function approver(
  chain: string,
  configured: Secret | undefined,
  own: { readonly address?: string; readonly seed?: string },
  conceal: (text: string) => void,
): Approver {
  if (configured && configured.reveal().length < SHORTEST_SECRET) {
    throw new CrossholdError(
      "INVALID_CONFIG",
      `approvalSecret could be guessed. Give at least ${SHORTEST_SECRET} random characters.`,
    );
  }
  return (place) => {
    const secret = configured?.reveal() ?? (place.owner === own.address ? own.seed : undefined);
    if (secret === undefined) {
      throw new CrossholdError(
        "UNSUPPORTED",
        "A mutual escrow's approval is derived from the buyer's seed, which this backend lacks. Set approvalSecret, or use a hashlock.",
      );
    }
    const subject = utf8ToBytes(`crosshold/1 approval ${chain} ${formatRef(place)}`);
    const preimage = `0x${bytesToHex(hmac(sha256, utf8ToBytes(secret), subject))}`;
    conceal(preimage);
    return preimage;
  };
}
