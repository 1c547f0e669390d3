import { CrossholdError } from "@crosshold/core";
import { quoted } from "@crosshold/core/adapter";
import { bnToU8a, compactAddLength, hexToU8a, u8aConcat } from "@polkadot/util";
import { blake2AsU8a } from "@polkadot/util-crypto";

/** The widths of the numeric variants of PSP34's `Id`, in their order. `Bytes` follows them. */
const WIDTHS = [8, 16, 32, 64, 128];

export const OK = 0;
export const SOME = Uint8Array.of(1);
export const TRUE = Uint8Array.of(1);

export const u128 = (value: bigint) => bnToU8a(value, { bitLength: 128 });

/** A message of the PSP22 or PSP34 standard. Its selector is the start of its name's BLAKE2-256. */
export function standardMessage(name: string, ...args: Uint8Array[]): Uint8Array {
  return u8aConcat(blake2AsU8a(name).subarray(0, 4), ...args);
}

/** A token id's canonical text. PSP34 tells `U8(7)` from `U128(7)`, so the text does too: `u8-7` and `7`. */
export function formatTokenId(variant: string, value: string | number): string {
  if (variant === "bytes") return String(value).toLowerCase();
  return variant === "u128" ? String(BigInt(value)) : `${variant}-${BigInt(value)}`;
}

/** A token id as canonical text, and as PSP34's `Id` in SCALE. */
export function parseTokenId(text: string): { readonly text: string; readonly bytes: Uint8Array } {
  if (/^0x([0-9a-f]{2}){0,128}$/i.test(text)) {
    return {
      text: formatTokenId("bytes", text),
      bytes: u8aConcat([WIDTHS.length], compactAddLength(hexToU8a(text))),
    };
  }
  const [, width = "128", digits] = /^(?:u(\d+)-)?(\d{1,39})$/i.exec(text) ?? [];
  const bitLength = Number(width);
  if (digits && WIDTHS.includes(bitLength) && BigInt(digits) >> BigInt(bitLength) === 0n) {
    const bytes = u8aConcat([WIDTHS.indexOf(bitLength)], bnToU8a(BigInt(digits), { bitLength }));
    return { text: formatTokenId(`u${bitLength}`, digits), bytes };
  }
  throw new CrossholdError(
    "INVALID_ASSET",
    `${quoted(text)} is not a PSP34 token id. Write Id::U128(7) as 7, Id::U8(7) to Id::U64(7) as u8-7 to u64-7, and Id::Bytes as 0x and up to 128 bytes of hex.`,
  );
}
