import type { Json } from "@crosshold/core";
import { sha256 } from "@noble/hashes/sha2.js";
import { utf8ToBytes } from "@noble/hashes/utils.js";

/** 32 bytes in base64url. */
export const DIGEST_PATTERN = "[\\w-]{43}";

/** The SHA-256 of a list. `purpose` keeps a digest of one kind from passing for another. */
export function digest(purpose: string, fields: readonly Json[]): string {
  const text = JSON.stringify([`crosshold desk ${purpose} 1`, ...fields]);
  return Buffer.from(sha256(utf8ToBytes(text))).toString("base64url");
}
