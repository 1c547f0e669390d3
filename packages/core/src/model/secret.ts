import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, hexToBytes, randomBytes } from "@noble/hashes/utils.js";
import { CrossholdError } from "../errors.js";

const HIDDEN = "[secret]";

/** A key or a preimage. It shows as `[secret]` when printed, logged or serialised. */
export class Secret {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** The text itself. For a hashlock's secret, lower-case hex with `0x`. */
  reveal(): string {
    return this.#text;
  }

  toString(): string {
    return HIDDEN;
  }

  toJSON(): string {
    return HIDDEN;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return HIDDEN;
  }
}

/** 32 bytes as lower-case hex with `0x`, from bytes or from hex in either case, with or without `0x`. */
export function toHex32(input: unknown): string | undefined {
  if (input instanceof Uint8Array) return input.length === 32 ? `0x${bytesToHex(input)}` : undefined;
  const digits = typeof input === "string" ? /^(?:0x)?([0-9a-f]{64})$/i.exec(input.trim())?.[1] : undefined;
  return digits && `0x${digits.toLowerCase()}`;
}

/** One length on every chain: a secret that only one leg of a swap accepts would let its holder take both. */
export function parseSecret(input: unknown): Secret {
  const hex = toHex32(input instanceof Secret ? input.reveal() : input);
  if (!hex) throw new CrossholdError("BAD_SECRET", "A secret is exactly 32 bytes. Give it as 64 hex digits.");
  return new Secret(hex);
}

/** The SHA-256 of a 32-byte secret, for a `hashlock`. */
export function hashSecret(secret: Secret | string | Uint8Array): string {
  return `0x${bytesToHex(sha256(hexToBytes(parseSecret(secret).reveal().slice(2))))}`;
}

/** A new random secret, and its hash for a `hashlock`. Store the secret before you lock anything under it. */
export function createSecret(): { readonly secret: Secret; readonly hash: string } {
  const secret = parseSecret(randomBytes(32));
  return { secret, hash: hashSecret(secret) };
}
