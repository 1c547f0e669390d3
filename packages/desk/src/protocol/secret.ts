import { Secret } from "@crosshold/core";
import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";

/** 16 bytes in base64url. */
export const NONCE_PATTERN = "[\\w-]{22}";

export const createNonce = (): string => Buffer.from(randomBytes(16)).toString("base64url");

/** A swap's secret. The nonce is on chain, so the desk's key is all that has to be kept. */
export function deriveSecret(key: Secret, nonce: string): Secret {
  const bytes = hmac(
    sha256,
    hexToBytes(key.reveal().slice(2)),
    utf8ToBytes(`crosshold desk secret 1 ${nonce}`),
  );
  return new Secret(`0x${bytesToHex(bytes)}`);
}
