import { CrossholdError, type Json } from "@crosshold/core";
import type { Signed, Unsigned } from "@crosshold/core/adapter";
import type { GenericExtrinsicV4 } from "@polkadot/types";
import type { Extrinsic, Call as RuntimeCall } from "@polkadot/types/interfaces";
import type { SignerPayloadJSON } from "@polkadot/types/types";
import { hexToU8a, isHex, u8aEq, u8aToHex } from "@polkadot/util";
import {
  blake2AsHex,
  blake2AsU8a,
  decodeAddress,
  ed25519Verify,
  secp256k1Verify,
  sr25519Verify,
} from "@polkadot/util-crypto";
import type { Call } from "./call.js";
import type { Substrate } from "./chain.js";
import { dispatchable } from "./pallet/dispatch.js";
import { integer, type Runtime } from "./runtime.js";

/** A step's measures: the weight that it consumes, and the limits that are signed. */
export type WeightUnits = {
  readonly refTime: bigint;
  readonly proofSize: bigint;
  readonly refTimeLimit: bigint;
  readonly proofSizeLimit: bigint;
  readonly storageDepositLimit: bigint;
  /** The multiplier that the fee was priced at, in parts of 10^18. */
  readonly feeMultiplier: bigint;
  /** Only a replacement has one. */
  readonly tip?: bigint;
};

/** The fewest blocks that a transaction lives for. Until they are over, a lost one cannot be called dead. */
const ERA = 128;
/** Faster blocks get an era that lasts at least as long as that many of six seconds. */
const LIFETIME_MS = ERA * 6_000;
/** A chain that seals on demand states a few milliseconds, which says nothing of its pace. */
const FASTEST_BLOCK_MS = 200;
/** The longest era whose first block can be any block. */
const PREPARED_ERA = 4_096;
const VERSION = 4;

/** The length of an ordinary era, from the block time if the runtime states one. It is a power of two. */
export function eraOf(runtime: Pick<Runtime, "constant">): number {
  const stated = (pallet: string, name: string) => Number(integer(runtime.constant(pallet, name)));
  const blockTime =
    stated("babe", "expectedBlockTime") ||
    stated("aura", "slotDuration") ||
    2 * stated("timestamp", "minimumPeriod");
  if (blockTime < FASTEST_BLOCK_MS) return ERA;
  return Math.max(ERA, 2 ** Math.ceil(Math.log2(LIFETIME_MS / blockTime)));
}

/** The transaction as polkadot.js's signers and extensions take it. */
export async function build(
  chain: Substrate,
  from: string,
  { action }: Call,
  units: WeightUnits,
  nonce: number,
  prepared: boolean,
): Promise<Unsigned> {
  const anchor = await chain.blocks.anchor();
  const runtime = chain.runtimes.current;
  const { registry } = runtime;
  // The runtime checks a signature against the anchor's hash, and keeps only so many of those.
  const kept = Number(integer(runtime.constant("system", "blockHashCount")));
  const period = Math.min(prepared ? PREPARED_ERA : eraOf(runtime), 2 ** Math.floor(Math.log2(kept)));
  const weight = { refTime: units.refTimeLimit, proofSize: units.proofSizeLimit };
  const payload = registry.createType("SignerPayload", {
    address: from,
    blockHash: anchor.hash,
    blockNumber: anchor.height,
    era: registry.createType("ExtrinsicEra", { current: anchor.height, period }),
    genesisHash: chain.genesisHash,
    method: dispatchable(runtime, action, { weight, deposit: units.storageDepositLimit }),
    nonce,
    runtimeVersion: runtime.version,
    signedExtensions: registry.signedExtensions,
    version: VERSION,
  });
  return { payload: { ...payload.toPayload(), address: from } as Json };
}

/** The bytes that a key signs. */
export function signingBytes({ registry }: Runtime, payload: SignerPayloadJSON): Uint8Array {
  const bytes = registry
    .createType("ExtrinsicPayload", payload, { version: VERSION })
    .toU8a({ method: true });
  return bytes.length > 256 ? blake2AsU8a(bytes) : bytes;
}

/** The same for every version of a transaction, whatever its tip. */
export const fingerprint = (call: { toU8a(): Uint8Array }) => blake2AsHex(call.toU8a());

/** Joins a payload and its signature, whose first byte says what kind of key made it. */
export function assemble({ registry }: Runtime, payload: SignerPayloadJSON, signature: Uint8Array): Signed {
  const call = registry.createType("Call", payload.method);
  const extrinsic = registry.createType("Extrinsic", { method: call }, { version: VERSION });
  const bytes = extrinsic.addSignature(payload.address, signature, payload).toU8a();
  const birth = Number(payload.blockNumber);
  const death = extrinsic.era.asMortalEra.death(birth);
  return {
    raw: u8aToHex(bytes),
    hash: blake2AsHex(bytes),
    marks: {
      from: payload.address,
      nonce: Number(payload.nonce),
      birth,
      death,
      call: fingerprint(call),
    },
  };
}

/** Verifies as the runtime's `MultiSignature` does: by the scheme that the first byte names, and by no other. */
function signs(signature: Uint8Array, message: Uint8Array, account: Uint8Array): boolean {
  const body = signature.subarray(1);
  switch (signature[0]) {
    case 0:
      return body.length === 64 && ed25519Verify(message, body, account);
    case 1:
      return body.length === 64 && sr25519Verify(message, body, account);
    case 2:
      return body.length === 65 && secp256k1Verify(message, body, account, "blake2");
    default:
      return false;
  }
}

/** Whether the block after `height` is too late for a payload. */
export function outlived({ registry }: Runtime, payload: SignerPayloadJSON, height: number): boolean {
  const era = registry.createType("ExtrinsicEra", payload.era).asMortalEra;
  return height + 1 >= era.death(Number(payload.blockNumber));
}

/** Checks a signature that was made elsewhere. It also proves the era, from which a transaction's death follows. */
export function verified(runtime: Runtime, payload: SignerPayloadJSON, signature: Uint8Array): Signed {
  if (!signs(signature, signingBytes(runtime, payload), decodeAddress(payload.address)))
    throw new Error("The signature is not this account's, or not of this transaction.");
  return assemble(runtime, payload, signature);
}

export function decode(runtime: Runtime, raw: string, payload: Json): Signed {
  try {
    if (!isHex(raw)) throw new Error("It is not hex.");
    // A signer that has no metadata cannot build the extrinsic, and a wallet returns the signature alone.
    if (isHex(raw, 65 * 8) || isHex(raw, 66 * 8))
      return verified(runtime, payload as unknown as SignerPayloadJSON, hexToU8a(raw));
    const extrinsic = runtime.decode<Extrinsic>("Extrinsic", hexToU8a(raw));
    const { multiSignature } = (extrinsic.unwrap() as unknown as GenericExtrinsicV4).signature;
    const signed = verified(runtime, payload as unknown as SignerPayloadJSON, multiSignature.toU8a());
    if (u8aEq(signed.raw, raw)) return signed;
  } catch {
    // polkadot.js's own error would repeat the bytes, which may hold a secret.
  }
  throw new CrossholdError(
    "INVALID_INPUT",
    "That is not the prepared transaction, signed by its sender. Sign the payload unchanged, and pass its signature or the whole extrinsic as hex.",
  );
}

/** An extrinsic with a blank signature of the real one's size, for the runtime to price. */
export function blank(
  runtime: Runtime,
  call: RuntimeCall,
  from: string,
  nonce: number,
  ecdsa: boolean,
): Uint8Array {
  const { registry } = runtime;
  const era = registry.createType("ExtrinsicEra", { current: 0, period: ERA }).toHex();
  // polkadot.js takes a signature of zeros for none, and what is unsigned pays no fee.
  const signature = ecdsa
    ? Uint8Array.of(2, ...new Uint8Array(65).fill(1))
    : Uint8Array.of(1, ...new Uint8Array(64).fill(1));
  const payload = { era, nonce, method: "0x" } as unknown as SignerPayloadJSON;
  return registry
    .createType("Extrinsic", { method: call }, { version: VERSION })
    .addSignature(from, signature, payload)
    .toU8a();
}
