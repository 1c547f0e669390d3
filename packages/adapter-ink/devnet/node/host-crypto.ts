import { Recent } from "@crosshold/core/adapter";
import {
  blake2AsU8a,
  ed25519Verify,
  keccakAsU8a,
  secp256k1Recover,
  sha256AsU8a,
  sr25519Verify,
  xxhashAsU8a,
} from "@polkadot/util-crypto";
import type { Heap } from "./heap.js";
import { concat, toHex } from "./scale.js";

/** `Err(EcdsaVerifyError::BadSignature)`. */
const BAD_SIGNATURE = concat([1, 2]);

/** The same few names are hashed for every storage key, and a signature is checked by the pool and the block. */
function remembered<Value>(compute: (...inputs: Buffer[]) => Value) {
  const known = new Recent<Value>(1_024);
  return (...inputs: Buffer[]): Value => {
    const key = inputs.map(toHex).join();
    const value = known.get(key) ?? compute(...inputs);
    if (!known.has(key)) known.set(key, value);
    return value;
  };
}

/** polkadot.js throws on bytes that are no point of the curve, where a runtime expects a refusal. */
function orElse<Value>(refusal: Value, attempt: () => Value): Value {
  try {
    return attempt();
  } catch {
    return refusal;
  }
}

const twox64 = remembered((data) => xxhashAsU8a(data, 64));
const twox128 = remembered((data) => xxhashAsU8a(data, 128));
const sr25519 = remembered((message, signature, key) =>
  orElse(false, () => sr25519Verify(message, signature, key)),
);
const ed25519 = remembered((message, signature, key) =>
  orElse(false, () => ed25519Verify(message, signature, key)),
);

/** The host functions that hash, and that check signatures. */
export function cryptoFunctions(heap: Heap) {
  const hasher = (hash: (data: Buffer) => Uint8Array) => (data: bigint) =>
    heap.pointerTo(hash(heap.read(data)));
  const verifier = (verify: typeof sr25519) => (signature: number, message: bigint, key: number) =>
    verify(heap.read(message), heap.readAt(signature, 64), heap.readAt(key, 32));

  return {
    ext_hashing_blake2_128_version_1: hasher((data) => blake2AsU8a(data, 128)),
    ext_hashing_blake2_256_version_1: hasher((data) => blake2AsU8a(data, 256)),
    ext_hashing_keccak_256_version_1: hasher((data) => keccakAsU8a(data)),
    ext_hashing_sha2_256_version_1: hasher((data) => sha256AsU8a(data)),
    ext_hashing_twox_64_version_1: hasher(twox64),
    ext_hashing_twox_128_version_1: hasher(twox128),
    ext_crypto_sr25519_verify_version_2: verifier(sr25519),
    ext_crypto_ed25519_verify_version_1: verifier(ed25519),
    ext_crypto_secp256k1_ecdsa_recover_compressed_version_2(signature: number, digest: number) {
      // The recovery id may also be written Ethereum's way, from 27.
      const id = heap.readAt(signature + 64, 1).readUInt8();
      const recover = () =>
        secp256k1Recover(heap.readAt(digest, 32), heap.readAt(signature, 64), id > 26 ? id - 27 : id);
      return heap.spanOf(orElse(BAD_SIGNATURE, () => concat([0], recover())));
    },
  };
}
