import { createHash, randomBytes } from "node:crypto";
import { base32crockford } from "@scure/base";

/**
 * A card's hash is public, so anyone can try codes against it offline, as fast as their hardware allows.
 * A PIN or a phrase would soon be found. 15 random bytes are 120 bits, in 24 characters.
 */
export function createCode(): string {
  return base32crockford.encode(randomBytes(15)).replace(/(.{4})(?!$)/g, "$1-");
}

/** The 32 bytes that a hashlock takes. Case, spaces, dashes, and O, I or L for 0 or 1 make no difference. */
export function secretOf(typed: string): Uint8Array {
  const code = typed.toUpperCase().replace(/[\s-]/g, "").replaceAll("O", "0").replace(/[IL]/g, "1");
  return createHash("sha256").update(`gift-card:${code}`).digest();
}
