import { sha256 } from "@cosmjs/crypto";
import { toUtf8 } from "@cosmjs/encoding";
import { addressBytes, addressOf } from "./auth.js";

function uint64(value: bigint | number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(BigInt(value));
  return bytes;
}

const derived = (key: Uint8Array[]) =>
  addressOf(sha256(Buffer.concat([sha256(toUtf8("module")), toUtf8("wasm\0"), ...key])));

/** The address that `MsgInstantiateContract` gives. */
export const classicAddress = (codeId: bigint, instance: number) =>
  derived([uint64(codeId), uint64(instance)]);

/** The address that `MsgInstantiateContract2` gives. CosmJS 0.38's own function throws with @scure/base 2.4. */
export function predictableAddress(checksum: Uint8Array, creator: string, salt: Uint8Array): string {
  const parts = [checksum, addressBytes(creator), salt, new Uint8Array()];
  return derived(parts.flatMap((part) => [uint64(part.length), part]));
}
